package dev.samovar.dashboard.sync;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assumptions;

/** Google's Auth emulator from the pinned firebase-tools. One process serves all tests of a JVM. */
final class AuthEmulator {
  static final String PROJECT = "demo-library";

  private static final Path FOLDER = Path.of("..", "..", "tools", "auth-emulator");
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final AtomicInteger USERS = new AtomicInteger();

  /** Held on to, since the emulator ends when its input closes, at the latest with this JVM. */
  private static Process process;

  private static String origin;
  private static String obstacle;

  private AuthEmulator() {}

  /** Starts the emulator, installing it if need be. Where that cannot be done, skips the tests. */
  static synchronized String origin() {
    if (origin == null && obstacle == null) {
      try {
        obstacle = install();
        origin = obstacle == null ? start() : null;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      if (obstacle != null) {
        System.err.println(advice());
      }
    }
    Assumptions.assumeTrue(origin != null, AuthEmulator::advice);
    return origin;
  }

  static String newEmail() {
    return "user" + USERS.incrementAndGet() + "@example.test";
  }

  /** Changes an account as the Firebase console does; {@code method} is update or delete. */
  static void administer(String method, JsonValue request) {
    call(
        "POST",
        "/identitytoolkit.googleapis.com/v1/projects/" + PROJECT + "/accounts:" + method,
        request.toString());
  }

  /** The emails that it would have sent. */
  static List<JsonValue> sentEmails() {
    return call("GET", "/emulator/v1/projects/" + PROJECT + "/oobCodes", "")
        .get("oobCodes")
        .asList();
  }

  private static String advice() {
    return "The sign-in and browser sync tests are skipped, because "
        + obstacle
        + ". Install Node.js 20 or later with npm, and run `npm ci` in tools/auth-emulator.";
  }

  /** Returns what stands in the way, or null. */
  private static String install() throws IOException {
    if (!succeeds("node", "-e", "process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)")) {
      return "there is no Node.js 20 on the PATH";
    }
    Path lock = Files.createDirectories(Path.of("target")).resolve("auth-emulator.lock");
    try (FileChannel file =
            FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock unused = file.lock()) {
      // npm writes this file last.
      boolean installed = Files.exists(FOLDER.resolve("node_modules/.package-lock.json"));
      return installed || succeeds(WINDOWS ? "npm.cmd" : "npm", "ci", "--no-audit", "--no-fund")
          ? null
          : "npm could not install Google's Auth emulator (see target/auth-emulator.log)";
    }
  }

  private static boolean succeeds(String... command) {
    try {
      return inFolder(command)
              .redirectOutput(new File("target/auth-emulator.log"))
              .start()
              .onExit()
              .join()
              .exitValue()
          == 0;
    } catch (IOException notFound) {
      return false;
    }
  }

  private static String start() throws IOException {
    process = inFolder("node", "serve.js", PROJECT).start();
    BufferedReader output = process.inputReader(UTF_8);
    List<String> earlier = new ArrayList<>();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith("port ")) {
        Thread drain = new Thread(() -> output.lines().forEach(System.out::println));
        drain.setDaemon(true);
        drain.start();
        origin = "http://127.0.0.1:" + line.substring(5);
        // As in new projects, a wrong address and a wrong password get the same answer.
        call(
            "PATCH",
            "/emulator/v1/projects/" + PROJECT + "/config",
            "{\"emailPrivacyConfig\": {\"enableImprovedEmailPrivacy\": true}}");
        return origin;
      }
      earlier.add(line);
    }
    throw new IllegalStateException(
        "The Auth emulator did not start:\n" + String.join("\n", earlier));
  }

  private static ProcessBuilder inFolder(String... command) {
    return new ProcessBuilder(command).directory(FOLDER.toFile()).redirectErrorStream(true);
  }

  private static JsonValue call(String method, String path, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(origin() + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .header("Content-Type", Http.JSON)
            .header("Authorization", "Bearer owner")
            .build();
    HttpResponse<String> response =
        CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JsonValue.parse(response.body());
  }
}
