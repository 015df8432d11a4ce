<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.samovar</groupId>
    <artifactId>samovar-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>samovar-compatibility-rebuilt</artifactId>
  <name>Samovar tests: a released program, generated anew</name>

  <properties>
    <samovar.internal>true</samovar.internal>
    <maven.deploy.skip>true</maven.deploy.skip>
    <released>${project.basedir}/../released/0.1.0</released>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-typed-storage</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${released}/written</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.samovar</groupId>
              <artifactId>samovar-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The source is frozen, so it cannot follow a linter's new advice. -->
              <compilerArgs combine.self="override"/>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>dev.samovar</groupId>
        <artifactId>samovar-maven-plugin</artifactId>
        <configuration>
          <extensionDirectory>${released}/extension</extensionDirectory>
          <messagesClass>com.example.tea.Messages</messagesClass>
          <!-- This is faster, and the other build of the program is optimised. -->
          <optimize>false</optimize>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>messages</goal>
              <goal>build</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
