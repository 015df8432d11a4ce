package dev.samovar.tests.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small build of a library and an extension, in which only the extension knows Samovar. */
record TwoModules(Path folder) {
  private static final String GREETING = "shared/src/main/java/com/example/Greeting.java";

  private static final String PARENT =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>com.example</groupId>
        <artifactId>parent</artifactId>
        <version>1.0.0</version>
        <packaging>pom</packaging>
        <modules><module>shared</module><module>extension</module></modules>
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          <channel>Stable</channel>
          <edition>free</edition>
          <build.number>0</build.number>
        </properties>
        <build><pluginManagement><plugins>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
          <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
          <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
        </plugins></pluginManagement></build>
        <profiles>
          <profile><id>beta</id><properties><channel>Beta</channel></properties></profile>
          <profile>
            <id>paid</id>
            <activation><file><exists>${basedir}/.paid</exists></file></activation>
            <properties><edition>paid</edition></properties>
          </profile>
        </profiles>
      </project>
      """;
  private static final String MODULE =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <parent>
          <groupId>com.example</groupId><artifactId>parent</artifactId><version>1.0.0</version>
        </parent>
        <artifactId>%s</artifactId>
        %s
      </project>
      """;
  private static final String EXTENSION =
      """
      <name>${channel} ${edition}</name>
      <dependencies>
        <dependency>
          <groupId>com.example</groupId><artifactId>shared</artifactId><version>1.0.0</version>
        </dependency>
        <dependency>
          <groupId>dev.samovar</groupId>
          <artifactId>samovar-chrome-bindings</artifactId>
          <version>SAMOVAR</version>
        </dependency>
      </dependencies>
      <build><plugins><plugin>
        <groupId>dev.samovar</groupId>
        <artifactId>samovar-maven-plugin</artifactId>
        <version>SAMOVAR</version>
        <configuration><extensionVersion>1.0.${build.number}</extensionVersion></configuration>
        <executions>
          <execution><goals><goal>build</goal><goal>package</goal></goals></execution>
        </executions>
      </plugin></plugins></build>
      """;

  static TwoModules in(Path folder) throws IOException {
    TwoModules project = new TwoModules(folder);
    String extension = EXTENSION.replace("SAMOVAR", System.getProperty("samovar.version"));
    project.write("pom.xml", PARENT);
    project.write("shared/pom.xml", MODULE.formatted("shared", ""));
    project.write("extension/pom.xml", MODULE.formatted("extension", extension));
    project.greetWith("Hello");
    project.write("extension/src/main/extension/manifest.json", "{}");
    project.write(
        "extension/src/main/java/com/example/Worker.java",
        """
        package com.example;

        @dev.samovar.entry.ServiceWorker
        public final class Worker {
          public static void main(String[] args) {
            System.out.println(Greeting.text());
          }
        }
        """);
    return project;
  }

  void greetWith(String text) throws IOException {
    write(
        GREETING,
        "package com.example; public class Greeting { public static String text() { return \"%s\"; } }"
            .formatted(text));
  }

  void write(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Starts the dev goal with the manual's command for a build of several modules. */
  Maven develop(Path browser, String... more) throws IOException {
    String manual = Files.readString(Path.of("../../docs/getting-started.md"));
    Matcher command = Pattern.compile("mvn (compile \\S*:dev -pl extension -am)").matcher(manual);
    assertThat(command.find()).isTrue();
    List<String> arguments = new ArrayList<>(List.of(command.group(1).split(" ", -1)));
    arguments.addAll(Maven.headless(browser));
    arguments.addAll(List.of(more));
    return new Maven(folder, arguments.toArray(String[]::new));
  }
}
