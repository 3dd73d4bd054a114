<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.dist</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId>
        <configuration><overrideUrl>${project.baseUri}licences.properties</overrideUrl></configuration>
      </plugin>
      <plugin>
        <!-- The merged jar can hold only one file of each name, so every library's own notices go beside it. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase><goals><goal>unpack-dependencies</goal></goals>
            <configuration>
              <excludeGroupIds>org.msn</excludeGroupIds>
              <includeScope>runtime</includeScope>
              <includes>about.html,about_files/**,LICENSE*,NOTICE*,META-INF/LICENSE*,META-INF/NOTICE*</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <outputDirectory>${project.build.directory}/notices</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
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
