<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-imagegenerator</artifactId>
  <description>The pixel format in the MicroEJ image generator.</description>
  <dependencies>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-standin</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <properties>
    <maven.compiler.release>${firmware.release}</maven.compiler.release>
  </properties>
</project>
