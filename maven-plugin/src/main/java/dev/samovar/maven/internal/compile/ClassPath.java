package dev.samovar.maven.internal.compile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The jars and folders of one build, with a cheap digest of each file in them. */
public final class ClassPath implements Closeable {
  /** A file that exists on the class path. */
  public record Item(String digest, Content content) {}

  /** Reads a file's bytes when they are needed. */
  public interface Content {
    /** Returns the whole file. */
    byte[] read() throws IOException;
  }

  private interface Root {
    @Nullable Item find(String name) throws IOException;
  }

  private final List<Root> roots;
  private final List<ZipFile> jars = new ArrayList<>();
  private final Map<String, List<Item>> found;
  private final Map<String, List<Item>> generated = new HashMap<>();

  ClassPath(List<Path> entries) throws IOException {
    roots = new ArrayList<>();
    found = new ConcurrentHashMap<>();
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        roots.add(name -> inFolder(entry, name));
      } else if (isJar(entry)) {
        ZipFile jar = open(entry);
        jars.add(jar);
        roots.add(name -> inJar(jar, name));
      }
    }
  }

  private ClassPath(ClassPath shared) {
    roots = shared.roots;
    found = shared.found;
  }

  /** Returns a view, which needs no closing, with generated classes in front of all others. */
  ClassPath with(Map<String, byte[]> classes) {
    ClassPath view = new ClassPath(this);
    classes.forEach((name, bytes) -> view.generated.put(fileOf(name), List.of(item(bytes))));
    return view;
  }

  /** Returns every file of this name, in class path order. Of a class, only the first counts. */
  public List<Item> find(String name) {
    List<Item> own = generated.get(name);
    return own != null ? own : found.computeIfAbsent(name, this::search);
  }

  /** Returns a text that changes with the file's content, and is empty when there is no file. */
  public String digest(String name) {
    return find(name).stream().map(Item::digest).collect(Collectors.joining(","));
  }

  /** Returns whether all these files still have these digests. */
  public boolean matches(Map<String, String> digests) {
    return digests.entrySet().stream()
        .allMatch(read -> Objects.equals(digest(read.getKey()), read.getValue()));
  }

  /** Returns the path of a class on a class path. */
  public static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars) {
      jar.close();
    }
  }

  /** A dependency may be a bare POM, and a module without sources has no folder of classes. */
  static boolean isJar(Path entry) {
    return Files.isRegularFile(entry) && !entry.toString().endsWith(".pom");
  }

  static ZipFile openJar(Path jar) throws IOException {
    try {
      return new ZipFile(jar.toFile());
    } catch (IOException e) {
      throw new IOException("Cannot read " + jar + " as a jar. Delete it and build again.", e);
    }
  }

  private ZipFile open(Path jar) throws IOException {
    try {
      return openJar(jar);
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private List<Item> search(String name) {
    List<Item> items = new ArrayList<>();
    try {
      for (Root root : roots) {
        Item item = root.find(name);
        if (item != null) {
          items.add(item);
          if (name.endsWith(".class")) {
            break;
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return items;
  }

  private static @Nullable Item inFolder(Path folder, String name) throws IOException {
    try {
      Path file = folder.resolve(name);
      return Files.isRegularFile(file) ? item(Files.readAllBytes(file)) : null;
    } catch (InvalidPathException e) {
      // TeaVM also asks for its synthetic classes, whose names Windows may not allow.
      return null;
    }
  }

  private static @Nullable Item inJar(ZipFile jar, String name) {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null) {
      return null;
    }
    return new Item(
        digest(entry.getCrc(), entry.getSize()),
        () -> {
          try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
          }
        });
  }

  private static Item item(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return new Item(digest(crc.getValue(), bytes.length), () -> bytes);
  }

  // A jar's index has both already, so checking a library reads none of its classes.
  private static String digest(long crc, long size) {
    return Long.toHexString(crc) + "-" + size;
  }
}
