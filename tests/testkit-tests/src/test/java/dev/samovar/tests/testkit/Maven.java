package dev.samovar.tests.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.browser.internal.BrowserArguments;
import dev.samovar.testkit.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.condition.OS;

/** A run of the real Maven in a user's folder. */
final class Maven implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Path log;
  private final Process process;
  private int mark;

  Maven(Path folder, String... arguments) throws IOException {
    String script = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", script).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    if ("offline=true".equals(System.getProperty("maven.mode"))) {
      command.add("--offline");
    }
    command.add("-Dmaven.ext.class.path=" + Path.of("target/test-classes").toAbsolutePath());
    command.add("-Dsamovar.artifacts=" + Path.of("target/artifacts").toAbsolutePath());
    for (String name :
        List.of("maven.repo.local", "samovar.browser", "samovar.browser.arguments")) {
      if (System.getProperty(name) != null) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    command.addAll(List.of(arguments));
    log = Files.createTempFile(Path.of("target"), "maven-", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().remove("MAVEN_PROJECTBASEDIR");
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** The arguments that make the dev goal use this browser, unseen and kept to this machine. */
  static List<String> headless(Path browser) {
    String loopback = String.join(" ", BrowserArguments.loopbackOnly(List.of()));
    return List.of(
        "-Dsamovar.headless",
        "-Dsamovar.browser=" + browser,
        "-Dsamovar.browser.arguments=" + loopback + " " + Programs.browserArguments());
  }

  /** Runs to the end, and returns the output. */
  static String succeeds(Path folder, String... arguments) throws IOException {
    try (Maven maven = new Maven(folder, arguments)) {
      return maven.awaitExit(0);
    }
  }

  String awaitExit(int status) {
    Wait.until("Maven ends; see " + log, PATIENCE, () -> !process.isAlive());
    assertThat(process.exitValue()).as(this::output).isEqualTo(status);
    return output();
  }

  /** Makes {@link #await} ignore all that was printed so far. */
  void mark() {
    mark = output().length();
  }

  /** Waits for the text, and returns all that was printed since the mark. */
  String await(String text) {
    Wait.until(
        "Maven prints \"" + text + "\"; see " + log,
        PATIENCE,
        () -> !process.isAlive() || output().indexOf(text, mark) >= 0);
    String printed = output().substring(mark);
    assertThat(printed).contains(text);
    return printed;
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
