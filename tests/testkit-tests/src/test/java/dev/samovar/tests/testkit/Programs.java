package dev.samovar.tests.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs programs, for tests that need another user, home folder or environment. */
final class Programs {
  private Programs() {}

  /** The command for a JVM that has the tests' class path and no display. */
  static ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Dsamovar.browser.arguments=" + browserArguments());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    return builder;
  }

  /** The arguments that whoever runs the tests has asked for, such as going without a sandbox. */
  static String browserArguments() {
    return System.getProperty("samovar.browser.arguments", "");
  }

  /** Runs to the end, and returns the output. */
  static String endsWith(int status, ProcessBuilder command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(Path.of("target"), "program-", ".log");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    boolean hasEnded = process.waitFor(3, TimeUnit.MINUTES);
    process.destroy();
    String output = new String(Files.readAllBytes(log), UTF_8);
    assertThat(hasEnded).as("It ends, after writing: %s", output).isTrue();
    assertThat(process.exitValue()).as("Its status, after writing: %s", output).isEqualTo(status);
    return output;
  }

  /** Whether a program is installed and ends well. */
  static boolean works(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException absent) {
      return false;
    }
  }
}
