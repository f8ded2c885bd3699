<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-air</artifactId>
  <description>The simulated air: time, collisions, loss, and captures.</description>
</project>
