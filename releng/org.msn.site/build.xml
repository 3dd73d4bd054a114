<?xml version="1.0" encoding="UTF-8"?>
<!-- target/repository and target/msn-site.zip: the update site. -->
<project name="site" default="assemble">
  <import file="../p2.xml"/>
  <property name="out" location="target"/>

  <target name="assemble">
    <delete dir="${out}/repository"/>
    <publish source="${out}/source" repository="${out}/repository"/>
    <!-- Or a bundle that a later build drops would stay in the site. -->
    <delete dir="${out}/source"/>
    <p2 application="org.eclipse.equinox.p2.publisher.CategoryPublisher">
      <arg value="-metadataRepository"/><arg value="file:${out}/repository"/>
      <arg value="-categoryDefinition"/><arg value="file:${basedir}/category.xml"/>
      <arg line="-categoryQualifier org.msn -compress"/>
    </p2>
    <zip destfile="${out}/msn-site.zip" basedir="${out}/repository"/>
  </target>
</project>
