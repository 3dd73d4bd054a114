<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs the tests of src/workbench in a copy of the Eclipse that `msn ide` starts. Screenshots go to target/workbench. -->
<project name="tests" default="workbench">
  <property name="out" location="target/workbench"/>

  <target name="workbench">
    <delete dir="${out}"/>
    <copy todir="${out}/eclipse"><fileset dir="../releng/org.msn.workbench/target/eclipse" defaultexcludes="false"/></copy>
    <copy todir="${out}/examples"><fileset dir="../examples"/></copy>

    <!-- The test bundle is no part of the product: one more line in the bundle list loads it. -->
    <copy file="target/org.msn.tests.jar" todir="${out}/eclipse/plugins"/>
    <echo append="true" file="${out}/eclipse/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info">org.msn.tests,${osgi.version},plugins/org.msn.tests.jar,4,false
</echo>

    <pathconvert property="launcher"><fileset dir="${out}/eclipse/plugins" includes="org.eclipse.equinox.launcher_*.jar"/></pathconvert>
    <exec executable="xvfb-run" dir="${out}" failonerror="true">
      <env key="NO_AT_BRIDGE" value="1"/>
      <env key="GDK_BACKEND" value="x11"/>
      <env key="LC_ALL" value="C.UTF-8"/>
      <arg line="-a -s '-screen 0 1400x900x24' timeout 400"/>
      <arg file="${java.home}/bin/java"/>
      <arg value="-Duser.home=${out}/home"/>
      <arg value="-Dmsn.open=${out}/examples/bridge.msn"/>
      <arg value="-Dmsn.tests=${workbench.tests}"/>
      <arg value="-jar"/><arg file="${launcher}"/>
      <arg line="-nosplash -consoleLog -data workspace -product org.msn.dsl.ui.product -application org.msn.tests.run"/>
    </exec>
  </target>
</project>
