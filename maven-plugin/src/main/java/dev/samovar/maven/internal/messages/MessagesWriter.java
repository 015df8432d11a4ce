package dev.samovar.maven.internal.messages;

import com.palantir.javapoet.ClassName;
import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.manifest.Locales;
import dev.samovar.maven.internal.manifest.Message;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * Keeps the source of the messages class in step with the default locale.
 *
 * @param className the class's full name
 * @param sourceRoot the folder for generated sources
 */
public record MessagesWriter(
    Path extensionDirectory, String className, Path sourceRoot, Places places) {
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7e]");

  /**
   * Writes the source if it differs, since a new file would make Maven compile everything again.
   */
  public List<Problem> write() throws IOException {
    Problems problems = new Problems();
    int dot = className.lastIndexOf('.');
    if (!SourceVersion.isName(className) || dot < 0) {
      problems.error(
          "pom.xml",
          "\""
              + className
              + "\" cannot name the messages class. Set <messagesClass> to a full name, such as com.example.Messages.");
      return problems.list();
    }
    ExtensionFiles files = new ExtensionFiles(extensionDirectory, places, problems);
    List<Message> messages = new Locales(files, problems).defaultMessages();
    String source =
        MessagesClass.generate(
            ClassName.get(className.substring(0, dot), className.substring(dot + 1)),
            messages,
            problems);
    byte[] bytes = ascii(source).getBytes(StandardCharsets.US_ASCII);
    Path file = sourceRoot.resolve(className.replace('.', '/') + ".java");
    if (!problems.hasErrors()
        && !(Files.exists(file) && Arrays.equals(Files.readAllBytes(file), bytes))) {
      Files.createDirectories(sourceRoot.resolve(className.substring(0, dot).replace('.', '/')));
      Files.write(file, bytes);
    }
    return problems.list();
  }

  /** The project may compile its sources in any encoding. */
  private static String ascii(String source) {
    return NOT_ASCII
        .matcher(source)
        .replaceAll(letter -> Matcher.quoteReplacement(escape(letter.group())));
  }

  private static String escape(String letter) {
    StringBuilder escaped = new StringBuilder();
    letter
        .chars()
        .forEach(unit -> escaped.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
    return escaped.toString();
  }
}
