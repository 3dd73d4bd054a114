<?xml version="1.0" encoding="UTF-8"?>
<project default="zip">
  <property name="name" value="msn-${project.version}"/>
  <property name="root" location="../.."/>
  <property name="cli" location="${root}/org.msn.cli"/>

  <target name="zip">
    <java jar="${cli}/target/msn.jar" fork="true" failonerror="true" output="target/msn.bash" logError="true">
      <arg value="completion"/>
    </java>
    <delete file="target/${name}.zip"/>
    <zip destfile="target/${name}.zip" filesonly="true">
      <zipfileset dir="${cli}/src/main/scripts" includes="msn" prefix="${name}/bin" filemode="755"/>
      <zipfileset dir="${cli}/src/main/scripts" excludes="msn" prefix="${name}/bin"/>
      <zipfileset file="${cli}/target/msn.jar" prefix="${name}/lib"/>
      <zipfileset file="target/msn.bash" prefix="${name}/completion"/>
      <zipfileset dir="target/notices" includes="*.txt,*/**/*.*,**/LICENSE*,**/NOTICE*" prefix="${name}/notices"/>
      <zipfileset dir="notices" prefix="${name}/notices"/>
      <zipfileset dir="${root}" includes="LICENSE.md,docs/**,examples/**" excludes="**/target/**" prefix="${name}"/>
      <zipfileset file="README.txt" prefix="${name}"/>
    </zip>
  </target>
</project>
