<?xml version="1.0" encoding="UTF-8"?>
<project>
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.msn</groupId><artifactId>msn-parent</artifactId><version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>msn-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>

  <name>MSN Maven Plugin</name>
  <description>Checks and computes .msn models of multistate flow networks, and generates Java from them.</description>
  <prerequisites><maven>3.8.1</maven></prerequisites>

  <properties>
    <maven.api.version>3.8.7</maven.api.version>
    <plugin.tools.version>3.15.1</plugin.tools.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.msn</groupId><artifactId>org.msn.report</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.codehaus.plexus</groupId><artifactId>plexus-utils</artifactId><version>3.6.0</version></dependency>
    <dependency><groupId>org.sonatype.plexus</groupId><artifactId>plexus-build-api</artifactId><version>0.0.7</version></dependency>
    <dependency><groupId>org.apache.maven</groupId><artifactId>maven-plugin-api</artifactId><version>${maven.api.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.maven</groupId><artifactId>maven-core</artifactId><version>${maven.api.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.maven.plugin-tools</groupId><artifactId>maven-plugin-annotations</artifactId><version>${plugin.tools.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId><version>${plugin.tools.version}</version>
        <configuration><goalPrefix>msn</goalPrefix><helpPackageName>org.msn.maven.internal</helpPackageName></configuration>
        <executions><execution><id>help</id><goals><goal>helpmojo</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
