<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.rbc</groupId>
    <artifactId>rbc-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>rbc-study</artifactId>
  <description>Study files in, results and reports out</description>

  <properties>
    <echarts.version>5.3.1</echarts.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.rbc</groupId>
      <artifactId>rbc-io</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.10</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.4</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
      <scope>runtime</scope>
      <!-- The one script that reports use has these built in. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
      <!-- The starter studies take their sample files from the examples. -->
      <resource>
        <directory>../examples/data</directory>
        <includes>
          <include>ltc-2003-*.csv</include>
        </includes>
        <targetPath>dev/rbc/study/kinds/diltc</targetPath>
      </resource>
      <resource>
        <directory>../examples/data</directory>
        <includes>
          <include>medical-*.csv</include>
        </includes>
        <targetPath>dev/rbc/study/kinds/cell</targetPath>
      </resource>
      <resource>
        <directory>../examples/data</directory>
        <includes>
          <include>index-returns.csv</include>
        </includes>
        <targetPath>dev/rbc/study/kinds/equity</targetPath>
      </resource>
      <resource>
        <directory>../examples/data</directory>
        <includes>
          <include>academy-2005-nodes.csv</include>
        </includes>
        <targetPath>dev/rbc/study/kinds/annuity</targetPath>
      </resource>
      <resource>
        <directory>../examples</directory>
        <includes>
          <include>c3-policies.csv</include>
        </includes>
        <targetPath>dev/rbc/study/kinds/annuity</targetPath>
      </resource>
    </resources>
  </build>
</project>
