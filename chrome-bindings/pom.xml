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

  <artifactId>samovar-chrome-bindings</artifactId>
  <name>Samovar Chrome bindings</name>

  <dependencies>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-interop</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <includeProjectDependencies>false</includeProjectDependencies>
          <includePluginDependencies>true</includePluginDependencies>
        </configuration>
        <executions>
          <execution>
            <?m2e execute onConfiguration?>
            <id>generate-bindings</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.samovar.schemas.Generator</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/schemas</argument>
                <argument>${project.build.directory}/generated-sources/bindings</argument>
                <argument>--prose</argument>
                <argument>${project.basedir}/../tools/node_modules/chrome-types</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/bindings</sourceRoot>
            </configuration>
          </execution>
        </executions>
        <!-- The plugin's dependency, not the module's: users must not get the generator. -->
        <dependencies>
          <dependency>
            <groupId>dev.samovar</groupId>
            <artifactId>samovar-schemas</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
