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

  <artifactId>samovar-dashboard</artifactId>
  <name>Samovar example: dashboard</name>

  <properties>
    <samovar.internal>true</samovar.internal>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-chrome-bindings</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-typed-storage</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.validation</groupId>
      <artifactId>jakarta.validation-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.samovar</groupId>
      <artifactId>samovar-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Google's own parser reads the requests that the Firestore double gets. -->
    <dependency>
      <groupId>com.google.api.grpc</groupId>
      <artifactId>proto-google-cloud-firestore-v1</artifactId>
      <version>3.37.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java-util</artifactId>
      <version>4.36.2</version>
      <scope>test</scope>
      <exclusions>
        <!-- Its old version would win over the one that Playwright and the test kit need. -->
        <exclusion>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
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
      </plugin>
      <plugin>
        <groupId>dev.samovar</groupId>
        <artifactId>samovar-maven-plugin</artifactId>
        <configuration>
          <messagesClass>dev.samovar.dashboard.Messages</messagesClass>
          <workerBudget>62</workerBudget>
          <!-- Gzipped. BuiltExtensionIT holds the injected script to 50 KB before compression. -->
          <contentScriptBudget>18</contentScriptBudget>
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
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
