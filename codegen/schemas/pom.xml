<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.samovar</groupId>
    <artifactId>samovar-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>samovar-schemas</artifactId>
  <name>Samovar binding generator</name>
  <description>Turns Chrome API schemas into Java bindings, and refreshes the schemas.</description>

  <properties>
    <!-- A command, not a library. -->
    <samovar.internal>true</samovar.internal>
    <!-- The defaults of the two commands below. -->
    <package>dev.samovar.chrome</package>
    <chromium>/usr/bin/chromium</chromium>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
    </dependency>
    <!-- Brings Jackson 3, which reads and writes the schemas. -->
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.33.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- The tests compile generated code against the sources of the binding runtime. -->
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-interop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Two commands, bound to no phase. docs/refreshing-schemas.md describes them. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>generate</id>
            <configuration>
              <mainClass>dev.samovar.schemas.Generator</mainClass>
              <arguments>
                <argument>${schemas}</argument>
                <argument>${output}</argument>
                <argument>--package</argument>
                <argument>${package}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>refresh</id>
            <configuration>
              <mainClass>dev.samovar.schemas.refresh.Refresh</mainClass>
              <arguments>
                <argument>${chromium}</argument>
                <argument>${project.basedir}/../../tools/node_modules/chrome-types</argument>
                <argument>${project.basedir}/corrections.json</argument>
                <argument>${project.basedir}/../../chrome-bindings/src/main/schemas</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
