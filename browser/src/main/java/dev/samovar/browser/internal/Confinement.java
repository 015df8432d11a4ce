package dev.samovar.browser.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which of this machine's folders a browser can use.
 *
 * <p>A browser that is packaged as a snap, as Ubuntu's Chromium is, or as a Flatpak has a {@code
 * /tmp} of its own and is kept out of most other folders. Given a profile in {@code /tmp} it starts
 * without complaint, but writes to a folder that we never see. Each such package has one folder
 * that both sides see under the same name, so profiles and extensions go there.
 */
public final class Confinement {
  private static final Pattern RUNS_SNAP =
      Pattern.compile("(?m)^[^#\\n]*?(?:/snap/bin/|\\bsnap run +)([a-z][\\w-]*)");
  private static final Pattern RUNS_FLATPAK =
      Pattern.compile("(?m)^[^#\\n]*?\\bflatpak run +(?:-\\S+ +)*['\"]?(\\w[\\w-]*\\.[\\w.-]+)");

  private enum Kind {
    NONE,
    SNAP,
    FLATPAK
  }

  private final Kind kind;
  private final Path home;

  /** The folder that the package may always read and write. */
  private final Path own;

  private Confinement(Kind kind, Path home, String own) {
    this.kind = kind;
    this.home = real(home);
    this.own = real(home.resolve(own));
  }

  /** Finds out how a browser is packaged, from the link or script that starts it. */
  public static Confinement of(Path executable) {
    return of(executable, Path.of(System.getProperty("user.home")));
  }

  static Confinement of(Path executable, Path home) {
    // Every command in /snap/bin is a link to the program "snap", which goes by the link's name.
    if (Objects.toString(real(executable).getFileName()).equals("snap")) {
      return snap(Objects.toString(executable.getFileName()).replaceFirst("\\..*", ""), home);
    }
    String script = scriptIn(executable);
    Matcher snap = RUNS_SNAP.matcher(script);
    if (snap.find()) {
      return snap(snap.group(1), home);
    }
    Matcher flatpak = RUNS_FLATPAK.matcher(script);
    return flatpak.find()
        ? new Confinement(Kind.FLATPAK, home, ".var/app/" + flatpak.group(1) + "/cache")
        : new Confinement(Kind.NONE, home, "");
  }

  private static Confinement snap(String name, Path home) {
    return new Confinement(Kind.SNAP, home, "snap/" + name + "/common");
  }

  /** Whether there are folders that the browser cannot use. */
  public boolean hidesFolders() {
    return kind != Kind.NONE;
  }

  /** Creates an empty folder that the browser can use. The caller deletes it. */
  public Path temporaryFolder(String prefix) {
    if (!hidesFolders()) {
      return Folders.temporary(prefix);
    }
    try {
      return Files.createTempDirectory(Files.createDirectories(own.resolve("samovar")), prefix);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the folder if the browser can use it, and otherwise one to use in its place. That one
   * is the same on every run, since a profile must last and an extension's id comes from its path.
   */
  public Path usableInsteadOf(Path folder) {
    if (!hidesFolders()) {
      return folder;
    }
    // A link may lead out of a folder that the browser sees, or lie in one that it does not.
    Path real = real(folder);
    if (canUse(real)) {
      return real;
    }
    UUID digest = UUID.nameUUIDFromBytes(real.toString().getBytes(UTF_8));
    return own.resolve("samovar").resolve(real.getFileName() + "-" + digest);
  }

  /** Whether the browser can read and write a folder, which need not exist yet. */
  public boolean canUse(Path folder) {
    Path real = real(folder);
    return switch (kind) {
      case NONE -> true;
      case SNAP -> real.startsWith(own) || isOpenToSnaps(real);
      // What else a Flatpak sees varies with the package and with the user's settings.
      case FLATPAK -> real.startsWith(own);
    };
  }

  /** A snap sees the home folder, apart from its hidden folders and those of other snaps. */
  private boolean isOpenToSnaps(Path real) {
    if (!real.startsWith(home)) {
      return false;
    }
    String top = home.relativize(real).getName(0).toString();
    return !top.startsWith(".") && !top.equals("snap");
  }

  /** Resolves the links in a path whose last parts need not exist yet. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
    }
  }

  /** Returns the start of a script, or nothing for a program of another kind. */
  private static String scriptIn(Path executable) {
    try (InputStream in = Files.newInputStream(executable)) {
      String text = new String(in.readNBytes(16_384), ISO_8859_1);
      return text.startsWith("#!") ? text : "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
