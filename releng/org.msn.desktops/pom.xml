<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.desktops</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <!-- For the list of its bundles' licences. -->
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.platform</artifactId><version>${project.version}</version><type>pom</type></dependency>
    <!-- For build order only. -->
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.dist</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.workbench</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId>
        <configuration><thirdPartyFilename>ECLIPSE-PLATFORM.txt</thirdPartyFilename></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase><goals><goal>run</goal></goals>
            <configuration><target><ant antfile="build.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
