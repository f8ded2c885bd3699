<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.inkshelf</groupId>
    <artifactId>inkshelf-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>inkshelf-radio</artifactId>
  <description>A shop's side of the radio: its database, its keys and its bridges.</description>
  <dependencies>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-link</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.inkshelf</groupId>
      <artifactId>inkshelf-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
      <version>1.87</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
  </dependencies>
</project>
