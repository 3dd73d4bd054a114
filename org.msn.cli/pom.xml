<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.cli</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.dsl.ide</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.importer</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory><filtering>true</filtering></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/msn.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <!-- The signatures of the Eclipse jars do not hold for the merged one. -->
                    <exclude>META-INF/*.SF</exclude><exclude>META-INF/*.RSA</exclude><exclude>META-INF/*.DSA</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude><exclude>**/module-info.class</exclude>
                    <exclude>about.html</exclude><exclude>plugin.xml</exclude><exclude>.api_description</exclude><exclude>.options</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"><mainClass>org.msn.cli.internal.Main</mainClass></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <!-- EMF reads its messages from plugin.properties, and every EMF jar has one. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer"><resource>plugin.properties</resource></transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
