<?xml version="1.0" encoding="UTF-8"?>
<!-- A zip for each desktop: the command's zip, with the workbench in lib/eclipse.
     The workbenches differ only in a few fragments, so these are swapped into the one that was installed for this
     machine. p2 is left out: its profile holds for that installation alone, and names this machine's folders. -->
<project default="zips">
  <property name="name" value="msn-${project.version}"/>
  <property name="eclipse" location="../org.msn.workbench/target/eclipse"/>
  <property name="pool" location="../org.msn.platform/target/repository/plugins"/>
  <property name="bundles" value="configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"/>

  <macrodef name="desktop">
    <attribute name="system"/>
    <attribute name="fragments"/>
    <sequential>
      <local name="added"/>
      <pathconvert property="added" pathsep="&#10;">
        <fileset dir="${pool}" includes="@{fragments}"/>
        <chainedmapper><flattenmapper/><regexpmapper from="(.+)_(\d+\.\d+\..+)\.jar" to="\1,\2,plugins/\0,4,false"/></chainedmapper>
      </pathconvert>
      <echo file="target/@{system}.info">${common}${added}&#10;</echo>

      <delete file="target/${name}-@{system}.zip"/>
      <!-- Nearly all of it is jars, which are compressed already. -->
      <zip destfile="target/${name}-@{system}.zip" filesonly="true" compress="false">
        <zipfileset src="../org.msn.dist/target/${name}.zip"/>
        <zipfileset dir="target/notices" prefix="${name}/notices"/>
        <zipfileset dir="${eclipse}" includes="configuration/config.ini plugins/**" prefix="${name}/lib/eclipse" defaultexcludes="false">
          <not><filename regex="^plugins.${left.out}"/></not>
        </zipfileset>
        <zipfileset dir="${pool}" includes="@{fragments}" prefix="${name}/lib/eclipse/plugins"/>
        <zipfileset file="target/@{system}.info" fullpath="${name}/lib/eclipse/${bundles}"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="zips">
    <property name="left.out" value="([\w.]+\.(gtk|win32|cocoa)|org\.eclipse\.equinox\.p2\.ui\.sdk)[._,]"/>
    <loadfile property="common" srcfile="${eclipse}/${bundles}">
      <filterchain><linecontainsregexp negate="true"><regexp pattern="^${left.out}"/></linecontainsregexp></filterchain>
    </loadfile>
    <desktop system="linux-x86_64" fragments="*.gtk.linux.x86_64_*"/>
    <desktop system="linux-aarch64" fragments="*.gtk.linux.aarch64_*"/>
    <desktop system="windows-x86_64" fragments="*.win32.x86_64_*"/>
    <desktop system="macos-x86_64" fragments="*.macosx.x86_64_* *.swt.cocoa_*"/>
    <desktop system="macos-aarch64" fragments="*.macosx.aarch64_* *.swt.cocoa_*"/>
  </target>
</project>
