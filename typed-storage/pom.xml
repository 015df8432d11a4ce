<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.samovar</groupId>
    <artifactId>samovar-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>samovar-typed-storage</artifactId>
  <name>Samovar typed storage</name>
  <description>Validated, versioned values and maps in chrome.storage, with atomic updates.</description>

  <dependencies>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-chrome-bindings</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-codec</artifactId>
    </dependency>
  </dependencies>
</project>
