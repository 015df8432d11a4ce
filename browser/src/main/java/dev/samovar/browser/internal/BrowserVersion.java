package dev.samovar.browser.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a browser says of itself before it is started.
 *
 * @param major its Chrome version, or 0 if that is unknown
 * @param failure why it cannot run at all, or the empty string
 */
record BrowserVersion(int major, String failure) {
  /** Earlier versions do not load an extension through the debugging port. */
  static final int MINIMUM = 149;

  private static final BrowserVersion UNKNOWN = new BrowserVersion(0, "");
  private static final String NUMBER = "(\\d{1,4})\\.\\d+\\.\\d+\\.\\d+";

  /** Only these products are known to number their versions as Chrome does. */
  private static final Pattern PRINTED =
      Pattern.compile("(?m)^(?:Chromium|Google Chrome|Microsoft Edge)[A-Za-z ]*" + NUMBER);

  private static final List<String> WINDOWS_PRODUCTS = List.of("chrome.exe", "msedge.exe");
  private static final Pattern WINDOWS_FILE = Pattern.compile(NUMBER + "(?:\\.manifest)?");

  /** Holds no browser that was refused, since an installer may mend that one a moment later. */
  private static final Map<Path, BrowserVersion> ACCEPTED = new ConcurrentHashMap<>();

  static BrowserVersion of(Path executable) {
    BrowserVersion version = ACCEPTED.get(executable);
    if (version == null) {
      String name = Objects.toString(executable.getFileName()).toLowerCase(Locale.ROOT);
      version = name.endsWith(".exe") ? fromFilesBeside(executable, name) : printedBy(executable);
      if (version.objection().isEmpty()) {
        ACCEPTED.put(executable, version);
      }
    }
    return version;
  }

  boolean isTooOld() {
    return major > 0 && major < MINIMUM;
  }

  /** Why the browser will not do, in words that follow its name. */
  Optional<String> objection() {
    if (isTooOld()) {
      return Optional.of(tooOld("version " + major));
    }
    return failure.isEmpty() ? Optional.empty() : Optional.of("does not run: " + failure);
  }

  static String tooOld(String version) {
    return "is %s, and loading an extension through the debugging port needs %d or newer."
        .formatted(version, MINIMUM);
  }

  /**
   * On Windows, {@code --version} prints nothing and opens a window. But an installed Chrome has a
   * folder named after its version, and an unzipped one has such a file.
   */
  private static BrowserVersion fromFilesBeside(Path executable, String name) {
    if (!WINDOWS_PRODUCTS.contains(name)) {
      return UNKNOWN;
    }
    try (Stream<Path> files = Files.list(executable.toAbsolutePath().resolveSibling(""))) {
      int newest =
          files
              .map(file -> WINDOWS_FILE.matcher(Objects.toString(file.getFileName())))
              .filter(Matcher::matches)
              .mapToInt(file -> Integer.parseInt(file.group(1)))
              .max()
              .orElse(0);
      return new BrowserVersion(newest, "");
    } catch (IOException unreadable) {
      return UNKNOWN;
    }
  }

  private static BrowserVersion printedBy(Path executable) {
    try {
      Process process =
          new ProcessBuilder(executable.toString(), "--version").redirectErrorStream(true).start();
      process.getOutputStream().close();
      if (!process.waitFor(20, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return UNKNOWN;
      }
      String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.exitValue() != 0) {
        return new BrowserVersion(0, ("it exited with " + process.exitValue() + ". " + output));
      }
      Matcher printed = PRINTED.matcher(output);
      return printed.find() ? new BrowserVersion(Integer.parseInt(printed.group(1)), "") : UNKNOWN;
    } catch (IOException e) {
      return new BrowserVersion(0, String.valueOf(e.getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BrowserException("Interrupted while asking " + executable + " for its version", e);
    }
  }
}
