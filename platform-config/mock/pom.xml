<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-mock</artifactId>
  <description>Answers the natives with the simulator, in the MicroEJ simulator and on the desktop.</description>
  <dependencies>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-standin</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <properties>
    <!-- MicroEJ SDK 5 runs on Java 11, and its simulator loads this. -->
    <maven.compiler.release>11</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
  </properties>
</project>
