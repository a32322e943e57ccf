<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.optoboard</groupId>
    <artifactId>org.optoboard.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.optoboard.cli</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <dependency>
      <groupId>org.optoboard</groupId><artifactId>org.optoboard.imports</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><version>2.22.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.optoboard</groupId><artifactId>org.optoboard.rays</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.optoboard</groupId><artifactId>org.optoboard.signal</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.optoboard</groupId><artifactId>org.optoboard.layout</artifactId><version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
