<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>metro</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <msn.version>0.1.0-SNAPSHOT</msn.version>
  </properties>

  <dependencies>
    <!-- Only for the generated Java. -->
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.engine</artifactId><version>${msn.version}</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.msn</groupId><artifactId>msn-maven-plugin</artifactId><version>${msn.version}</version>
        <configuration>
          <timeout>30s</timeout>
          <parameters><digging>0.05%</digging></parameters>
        </configuration>
        <executions>
          <execution><goals><goal>check</goal><goal>generate</goal><goal>run</goal></goals></execution>
        </executions>
      </plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
    </plugins>
  </build>
</project>
