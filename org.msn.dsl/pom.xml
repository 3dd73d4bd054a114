<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>org.msn.dsl</artifactId>
  <packaging>jar</packaging>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.engine</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId><version>${xtext.version}</version></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.ide</artifactId><version>${xtext.version}</version></dependency>

    <!-- Xtext brings all that ELK needs. -->
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.graph</artifactId><version>${elk.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.core</artifactId><version>${elk.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.common</artifactId><version>${elk.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.layered</artifactId><version>${elk.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.eclipse.elk</groupId><artifactId>org.eclipse.elk.alg.force</artifactId><version>${elk.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>

    <!-- The language generator. Test scope: managed by the BOM, yet off the compile class path and not transitive. -->
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xtext.generator</artifactId><version>${xtext.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.xbase</artifactId><version>${xtext.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.common.types</artifactId><version>${xtext.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.mwe2.launch</artifactId><scope>test</scope></dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId><artifactId>xtext-antlr-generator</artifactId><scope>test</scope>
      <exclusions><exclusion><groupId>log4j</groupId><artifactId>log4j</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>target/generated-sources/xtext</directory><excludes><exclude>**/*.java</exclude><exclude>**/*.g</exclude></excludes></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>xtext</id><phase>generate-sources</phase><goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-cp</argument><classpath/>
                <argument>org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher</argument>
                <argument>src/build/GenerateMsn.mwe2</argument>
                <!-- Not -p, which the plugin takes for the module path. -->
                <argument>--param</argument><argument>root=${project.basedir}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase><goals><goal>add-source</goal></goals>
            <configuration><sources><source>target/generated-sources/xtext</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.xtext</groupId><artifactId>xtend-maven-plugin</artifactId><version>${xtext.version}</version>
        <executions>
          <execution>
            <goals><goal>compile</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/generated-sources/xtend</outputDirectory>
              <javaSourceVersion>17</javaSourceVersion>
              <writeTraceFiles>false</writeTraceFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
