package dev.samovar.maven.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What the plugin itself brings to a compilation.
 *
 * @param classPath the plugin's code and all of its libraries
 * @param digest changes when any file in them does, whatever their versions and dates say
 */
record Toolchain(List<Path> classPath, String digest) {
  private static final Pattern LIBRARY =
      Pattern.compile("(teavm-(?!relocated)|joda-time-|jzlib-).*\\.jar");

  private static final AtomicReference<String> FIRST_DIGEST = new AtomicReference<>("");

  /** Looks at the plugin's jars as they are at this moment. */
  static Toolchain ofPlugin() throws IOException {
    List<Path> classPath = pluginClassPath();
    String digest = digest(classPath);
    // When the plugin is replaced under a running dev loop, new compilers load the new code while
    // the rest stays old. The next run of Maven must not take the scripts of that mix for its own.
    FIRST_DIGEST.compareAndSet("", digest);
    return new Toolchain(classPath, FIRST_DIGEST.get() + "-" + digest);
  }

  /** Returns TeaVM's class library and the jars that it needs, so projects need not name them. */
  List<Path> libraries() throws IOException {
    // The plugin's patches are compiled into scripts.
    Path plugin = path(Toolchain.class.getProtectionDomain().getCodeSource().getLocation());
    return Stream.concat(
            classPath.stream()
                .filter(jar -> LIBRARY.matcher(String.valueOf(jar.getFileName())).matches()),
            Stream.of(plugin))
        .toList();
  }

  /** Returns a digest of the names and contents of the files in these jars and folders. */
  static String digest(List<Path> classPath) throws IOException {
    long digest = 0;
    for (Path entry : classPath) {
      digest = mix(digest) + (Files.isDirectory(entry) ? digestFolder(entry) : digestJar(entry));
    }
    return Long.toHexString(digest);
  }

  /** A jar's index has a checksum of each file, so none is unpacked. */
  private static long digestJar(Path file) throws IOException {
    long sum = 0;
    try (ZipFile jar = ClassPath.openJar(file)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        sum += entry.isDirectory() ? 0 : digestFile(entry.getName(), entry.getCrc());
      }
    }
    return sum;
  }

  private static long digestFolder(Path folder) throws IOException {
    long sum = 0;
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sum += digestFile(folder.relativize(file).toString(), crc(Files.readAllBytes(file)));
      }
    }
    return sum;
  }

  /** These are added up, so that the order of the files does not count. */
  private static long digestFile(String name, long contentCrc) {
    return mix((crc(name.getBytes(UTF_8)) << Integer.SIZE) | contentCrc);
  }

  private static long crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }

  /** Scatters the bits, so that changes to two files do not cancel out in a sum. */
  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  private static List<Path> pluginClassPath() throws IOException {
    List<Path> entries = new ArrayList<>();
    if (Toolchain.class.getClassLoader() instanceof URLClassLoader loader) {
      for (URL url : loader.getURLs()) {
        entries.add(path(url));
      }
    } else {
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .forEach(entries::add);
    }
    return entries.stream()
        .filter(entry -> Files.isDirectory(entry) || ClassPath.isJar(entry))
        .toList();
  }

  private static Path path(URL file) throws IOException {
    try {
      return Path.of(file.toURI());
    } catch (URISyntaxException e) {
      throw new IOException("Cannot locate " + file, e);
    }
  }
}
