package dev.samovar.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the README and the manual true to the code. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");
  private static final Pattern CODE = Pattern.compile("(?ms)^ *```.*?^ *```|`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)(#[^)]*)?\\)");
  private static final Pattern COMPILED = Pattern.compile(".*/src/(main|test)/java/.*\\.java");

  @Test
  void everyJavaBlockIsQuotedFromCompiledCode() throws IOException {
    List<String> sources = new ArrayList<>();
    for (Path file : files(".java")) {
      if (COMPILED.matcher(file.toString().replace('\\', '/')).matches()) {
        sources.add(essence(Files.readString(file)));
      }
    }
    List<String> blocks = new ArrayList<>();
    List<String> stale = new ArrayList<>();
    for (Path page : files(".md")) {
      for (Matcher block = JAVA_BLOCK.matcher(Files.readString(page)); block.find(); ) {
        String code = essence(block.group(1));
        blocks.add(code);
        if (sources.stream().noneMatch(source -> source.contains(code))) {
          stale.add(ROOT.relativize(page) + ":\n" + block.group(1));
        }
      }
    }
    assertThat(blocks).isNotEmpty();
    assertThat(stale).as("Java blocks that stand in no compiled file").isEmpty();
  }

  @Test
  void everyRelativeLinkLeadsToAFile() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : files(".md")) {
      String prose = CODE.matcher(Files.readString(page)).replaceAll("");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        if (!Files.exists(page.resolveSibling(link.group(1)))) {
          broken.add(ROOT.relativize(page) + " -> " + link.group(1));
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    assertThat(files(".md"))
        .filteredOn(page -> page.getParent().equals(ROOT.resolve("docs")))
        .isNotEmpty()
        .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }

  /** The code without imports and white space, which the formatter is free to change. */
  private static String essence(String code) {
    return code.replaceAll("(?m)^\\s*import .*$", "").replaceAll("\\s+", "");
  }

  private static List<Path> files(String ending) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        ROOT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = ROOT.relativize(folder).getFileName().toString();
            return Set.of("target", "node_modules", ".git").contains(name)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (file.toString().endsWith(ending)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }
}
