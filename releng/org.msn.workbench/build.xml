<?xml version="1.0" encoding="UTF-8"?>
<!-- target/eclipse: the bare platform, with our feature installed from the update site's zip. `msn ide` starts it. -->
<project name="workbench" default="assemble">
  <import file="../p2.xml"/>
  <property name="eclipse" location="target/eclipse"/>

  <target name="assemble">
    <delete dir="${eclipse}"/>
    <copy todir="${eclipse}"><fileset dir="${releng}/org.msn.platform/target/eclipse" defaultexcludes="false"/></copy>
    <install unit="org.msn.feature.feature.group" repository="jar:file:${releng}/org.msn.site/target/msn-site.zip!/" into="${eclipse}"/>
  </target>
</project>
