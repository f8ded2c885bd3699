<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-simulator</artifactId>
  <description>Five panels and a label board, modelled from the datasheets. Shares nothing with the firmware.</description>
  <properties>
    <!-- MicroEJ SDK 5 runs on Java 11, and its simulator loads this. -->
    <maven.compiler.release>11</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
  </properties>
</project>
