package dev.samovar.benchmarks;

import dev.samovar.browser.internal.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs. */
final class Commands {
  private Commands() {}

  /** Returns the command line of the Maven that started the benchmark, without the linters. */
  static String[] maven(String... arguments) {
    String program = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", program).toString());
    command.addAll(List.of("-B", "-ntp", "-Dquick"));
    command.add("-Dmaven.repo.local=" + System.getProperty("maven.repo.local"));
    command.addAll(List.of(arguments));
    return command.toArray(String[]::new);
  }

  /** Returns the seconds that a build from nothing takes, once its downloads are done. */
  static double coldBuild(Path project) throws IOException {
    run(project, maven("-Dmaven.test.skip", "-Dmaven.main.skip", "-Dsamovar.skip", "package"));
    Folders.delete(project.resolve("target"));
    return timedBuild(project);
  }

  /** Returns the seconds that {@code mvn package} takes without tests. */
  static double timedBuild(Path project) throws IOException {
    long start = System.nanoTime();
    run(project, maven("-Dmaven.test.skip", "package"));
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the output, or throws with it if the program fails. */
  static String run(Path folder, String... command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      String end = output.substring(Math.max(0, output.length() - 4000));
      throw new IOException(command[0] + " failed in " + folder + ". It ended with:\n" + end);
    }
    return output;
  }
}
