<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.dsl.ide</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.dsl</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.ide</artifactId><version>${xtext.version}</version></dependency>
  </dependencies>

  <properties>
    <!-- One run of Xtext's generator, in org.msn.dsl, writes for both modules. It cannot write here: a clean comes later. -->
    <generated>${project.basedir}/../org.msn.dsl/target/generated-sources/xtext-ide</generated>
  </properties>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>${generated}</directory><excludes><exclude>**/*.java</exclude><exclude>**/*.g</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase><goals><goal>add-source</goal></goals>
            <configuration><sources><source>${generated}</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
