<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-crowd</artifactId>
  <description>Many labels and their bridges, with the real firmware, in the simulated air.</description>
  <dependencies>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-radio</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-air</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-bench</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
