<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>wattpath</groupId>
    <artifactId>wattpath-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>wattpath-sim</artifactId>
  <description>Time series, failures, sweeps, result files and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>wattpath</groupId>
      <artifactId>wattpath-network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wattpath</groupId>
      <artifactId>wattpath-topologies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wattpath</groupId>
      <artifactId>wattpath-scheduling</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>wattpath</groupId>
      <artifactId>wattpath-viz</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
