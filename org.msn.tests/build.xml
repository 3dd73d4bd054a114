<?xml version="1.0" encoding="UTF-8"?>
<!-- The tests that need an Eclipse: those of src/workbench, and installing. Screenshots go to target/workbench. -->
<project name="tests" default="all" xmlns:if="ant:if">
  <import file="../releng/p2.xml"/>
  <property name="platform" location="../releng/org.msn.platform/target/eclipse"/>
  <property name="site" location="../releng/org.msn.site/target/repository"/>
  <property name="feature" value="org.msn.feature.feature.group"/>
  <property name="bundles" value="configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"/>
  <condition property="installation"><equals arg1="${workbench.tests}" arg2="*Test"/></condition>

  <target name="all">
    <parallel>
      <run-tests eclipse="../releng/org.msn.workbench/target/eclipse" tests="${workbench.tests}" out="${basedir}/target/workbench"/>
      <antcall target="beside" if:set="installation"/>
    </parallel>
    <antcall target="update" if:set="earlier.site"/>
  </target>

  <!-- Installs beside the Xtext of Eclipse 2025-12 and an older ELK, works there, and uninstalls without a trace. -->
  <target name="beside">
    <property name="out" location="target/beside"/>
    <delete dir="${out}"/>
    <copy todir="${out}/source/plugins">
      <fileset dir="target/older-bundles"/>
      <fileset dir="${site}/plugins" excludes="org.msn.* org.eclipse.xte* org.eclipse.elk.* org.eclipse.lsp4j*"/>
    </copy>
    <publish source="${out}/source" repository="${out}/repository"/>
    <copy todir="${out}/eclipse"><fileset dir="${platform}" defaultexcludes="false"/></copy>
    <!-- Each as a root, so that p2 may not replace it, as when a feature pins it. -->
    <pathconvert property="older" pathsep=",">
      <fileset dir="target/older-bundles"/>
      <chainedmapper><flattenmapper/><regexpmapper from="^(.*)-[0-9.]+jar$" to="\1"/></chainedmapper>
    </pathconvert>
    <install unit="${older}" repository="file:${out}/repository" into="${out}/eclipse"/>
    <copy file="${out}/eclipse/${bundles}" tofile="${out}/before.info"/>

    <install unit="${feature}" repository="file:${site}" into="${out}/eclipse"/>
    <run-tests eclipse="${out}/eclipse" tests="${beside.tests}" out="${out}/run"/>

    <change eclipse="${out}/eclipse"><arg line="-uninstallIU ${feature}"/></change>
    <expect-bundles eclipse="${out}/eclipse" list="${out}/before.info" after="uninstalling"/>
  </target>

  <!-- Updates from an earlier release, whose update site is the folder that -Dearlier.site names, and uninstalls. -->
  <target name="update">
    <property name="out" location="target/update"/>
    <delete dir="${out}"/>
    <copy todir="${out}/eclipse"><fileset dir="${platform}" defaultexcludes="false"/></copy>
    <install unit="${feature}" repository="file:${earlier.site}" into="${out}/eclipse"/>

    <change eclipse="${out}/eclipse">
      <arg value="-repository"/><arg value="file:${site}"/>
      <arg line="-uninstallIU ${feature} -installIU ${feature}/${osgi.version}"/>
    </change>
    <expect-bundles eclipse="${out}/eclipse" list="../releng/org.msn.workbench/target/eclipse/${bundles}" after="updating"/>
    <run-tests eclipse="${out}/eclipse" tests="StartupTest" out="${out}/run"/>

    <change eclipse="${out}/eclipse"><arg line="-uninstallIU ${feature}"/></change>
    <expect-bundles eclipse="${out}/eclipse" list="${platform}/${bundles}" after="uninstalling"/>
  </target>

  <macrodef name="change">
    <attribute name="eclipse"/>
    <element name="changes" implicit="true"/>
    <sequential>
      <p2 application="org.eclipse.equinox.p2.director">
        <arg value="-destination"/><arg file="@{eclipse}"/>
        <arg line="-profile Default"/>
        <changes/>
      </p2>
    </sequential>
  </macrodef>

  <macrodef name="expect-bundles">
    <attribute name="eclipse"/>
    <attribute name="list"/>
    <attribute name="after"/>
    <sequential>
      <fail message="After @{after}, @{eclipse}/${bundles} differs from @{list}">
        <condition><not><filesmatch file1="@{eclipse}/${bundles}" file2="@{list}"/></not></condition>
      </fail>
    </sequential>
  </macrodef>

  <!-- Runs tests in a copy of an Eclipse, started as `msn ide` does. -->
  <macrodef name="run-tests">
    <attribute name="eclipse"/>
    <attribute name="tests"/>
    <attribute name="out"/>
    <sequential>
      <local name="launcher"/>
      <local name="printed"/>
      <delete dir="@{out}"/>
      <copy todir="@{out}/eclipse"><fileset dir="@{eclipse}" defaultexcludes="false"/></copy>
      <copy todir="@{out}/examples"><fileset dir="../examples"/></copy>

      <!-- The test bundle is no part of the product: one more line in the bundle list loads it. -->
      <copy file="target/org.msn.tests.jar" todir="@{out}/eclipse/plugins"/>
      <echo append="true" file="@{out}/eclipse/${bundles}">org.msn.tests,${osgi.version},plugins/org.msn.tests.jar,4,false
</echo>

      <pathconvert property="launcher"><fileset dir="@{out}/eclipse/plugins" includes="org.eclipse.equinox.launcher_*.jar"/></pathconvert>
      <exec executable="xvfb-run" dir="@{out}" failonerror="true">
        <redirector outputproperty="printed" alwayslog="true"/>
        <env key="NO_AT_BRIDGE" value="1"/>
        <env key="GDK_BACKEND" value="x11"/>
        <env key="LC_ALL" value="C.UTF-8"/>
        <arg line="-a -s '-screen 0 1400x900x24' timeout 600"/>
        <arg file="${java.home}/bin/java"/>
        <arg value="-Duser.home=@{out}/home"/>
        <arg value="-Dmsn.open=@{out}/examples/bridge.msn"/>
        <arg value="-Dmsn.jar=${basedir}/../org.msn.cli/target/msn.jar"/>
        <arg value="-Dmsn.tests=@{tests}"/>
        <arg value="-jar"/><arg file="${launcher}"/>
        <arg line="-nosplash -consoleLog -data workspace -product org.msn.dsl.ui.product -application org.msn.tests.run"/>
      </exec>
      <fail message="The workbench has printed lines of log4j">
        <condition><contains string="${printed}" substring="log4j:"/></condition>
      </fail>
    </sequential>
  </macrodef>
</project>
