<?xml version="1.0" encoding="UTF-8"?>
<!-- target/eclipse: the bare platform, with our feature installed from the update site's zip. `msn ide` starts it. -->
<project name="workbench" default="assemble">
  <import file="../p2.xml"/>
  <property name="eclipse" location="target/eclipse"/>
  <property name="site" location="target/site"/>

  <target name="assemble">
    <delete dir="${eclipse}"/>
    <copy todir="${eclipse}"><fileset dir="${releng}/org.msn.platform/target/eclipse" defaultexcludes="false"/></copy>
    <!-- p2 takes any path after "file:", but after "jar:file:" none with the backslashes of Windows. -->
    <delete dir="${site}"/>
    <unzip src="${releng}/org.msn.site/target/msn-site.zip" dest="${site}"/>
    <install unit="org.msn.feature.feature.group" repository="file:${site}" into="${eclipse}"/>
  </target>
</project>
