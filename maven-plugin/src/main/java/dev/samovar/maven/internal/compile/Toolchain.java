package dev.samovar.maven.internal.compile;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** What the plugin itself brings to a compilation. */
final class Toolchain {
  private static final Pattern LIBRARY =
      Pattern.compile("(teavm-(?!relocated)|joda-time-|jzlib-).*\\.jar");
  private static final Set<String> PACKAGES = Set.of("compile", "check", "size", "shrink", "trim");
  private static final String INTERNAL = "dev/samovar/maven/internal/";

  private Toolchain() {}

  /** Returns TeaVM's class library and the jars that it needs, so projects need not name them. */
  static List<Path> libraries() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (URL manifest :
        Collections.list(Toolchain.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
      if (manifest.openConnection() instanceof JarURLConnection connection) {
        Path jar = path(connection.getJarFileURL());
        if (LIBRARY.matcher(jar.getFileName().toString()).matches()) {
          jars.add(jar);
        }
      }
    }
    // The patches are compiled into scripts.
    jars.add(location());
    return jars;
  }

  /** Returns a digest of the plugin code that shapes a script, so that an upgrade rebuilds. */
  static String digest() throws IOException {
    Path code = location();
    long sum = 0;
    if (Files.isDirectory(code)) {
      try (Stream<Path> files = Files.walk(code.resolve(INTERNAL))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          sum += crc.getValue();
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(code.toFile())) {
        sum =
            jar.stream()
                .filter(
                    entry ->
                        PACKAGES.stream()
                            .anyMatch(name -> entry.getName().startsWith(INTERNAL + name)))
                .mapToLong(entry -> entry.getCrc())
                .sum();
      }
    }
    return Long.toHexString(sum);
  }

  private static Path location() throws IOException {
    return path(Toolchain.class.getProtectionDomain().getCodeSource().getLocation());
  }

  private static Path path(URL file) throws IOException {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException e) {
      throw new IOException("Cannot locate " + file, e);
    }
  }
}
