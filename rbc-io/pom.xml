<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rbc</groupId>
    <artifactId>rbc-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rbc-io</artifactId>
  <description>Reads users' tables into the models' types</description>

  <dependencies>
    <dependency>
      <groupId>dev.rbc</groupId>
      <artifactId>rbc-di-ltc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rbc</groupId>
      <artifactId>rbc-horbc</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.rbc</groupId>
      <artifactId>rbc-c3</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <version>4.3.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml</groupId>
      <artifactId>aalto-xml</artifactId>
      <version>1.4.0</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
