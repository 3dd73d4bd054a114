<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.tests</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.dsl.ui</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.cli</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.target</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope></dependency>
    <!-- These three for build order only. -->
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.dist</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>msn-maven-plugin</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.workbench</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-engine</artifactId></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.4.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>test</scope></dependency>
  </dependencies>

  <properties>
    <skipTests>false</skipTests>
    <skipWorkbench>${skipTests}</skipWorkbench>
    <workbench.tests>*Test</workbench.tests>
    <!-- This module holds only tests, which carry no nullness annotations. -->
    <errorprone.options>-XepDisableAllChecks</errorprone.options>
  </properties>

  <build>
    <finalName>org.msn.tests</finalName>
    <!-- The tests that run inside Eclipse make up this module's bundle; the plain ones are in src/test. -->
    <sourceDirectory>src/workbench/java</sourceDirectory>
    <resources>
      <resource><directory>src/workbench/resources</directory></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><forkCount>2</forkCount></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <msn.version>${project.version}</msn.version>
            <maven.home>${maven.home}</maven.home>
            <maven.settings>${session.request.userSettingsFile.path}</maven.settings>
          </systemPropertyVariables>
        </configuration>
        <executions><execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>integration-test</phase><goals><goal>run</goal></goals>
            <configuration><skip>${skipWorkbench}</skip><target><ant antfile="build.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
