package dev.samovar.schemas.write;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.refresh.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Composes one Javadoc comment: prose, then our own notes and facts, then tags. */
final class Docs {
  private static final String REFERENCE =
      "https://developer.chrome.com/docs/extensions/reference/api/";
  private static final int WIDTH = 92;

  private final Prose prose;
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();

  Docs(Prose prose) {
    this.prose = prose;
  }

  static String code(String text) {
    return text.matches("[\\w .:/-]*")
        ? "{@code " + text + "}"
        : "<code>" + escape(text) + "</code>";
  }

  /** Adds what Google or the schema says of it, or else the given sentence. */
  Docs about(Info info, String otherwise) {
    return paragraph(description(info).orElse(otherwise));
  }

  Docs paragraph(String html) {
    if (!html.isEmpty()) {
      paragraphs.add(html);
    }
    return this;
  }

  /** Adds the version, permission and, for what is called, the contexts. */
  Docs facts(Info info, boolean withContexts) {
    return paragraph(Requirements.sentences(info.facts(), withContexts));
  }

  Docs parameter(String name, Info info) {
    description(info).ifPresent(text -> tag("@param " + name + " " + text));
    return this;
  }

  Docs result(Info function) {
    prose.returns(function.path()).ifPresent(text -> tag("@return " + text));
    return this;
  }

  Docs tag(String text) {
    tags.add(text);
    return this;
  }

  /** Links to the reference page. {@code kind} is what starts the anchor there. */
  Docs reference(Info info, String kind) {
    String url = REFERENCE + info.namespace().replace('.', '/');
    if (!info.path().equals(info.namespace())) {
      url += "#" + kind + info.path().substring(info.namespace().length()).replace('.', '-');
    }
    return tag("@see <a href=\"" + escape(url) + "\">chrome." + escape(info.path()) + "</a>");
  }

  Docs deprecation(Info info) {
    if (!info.deprecated()) {
      return this;
    }
    String since = info.deprecatedSince() > 0 ? " since version " + info.deprecatedSince() : "";
    return tag(
        "@deprecated By Chrome"
            + since
            + "."
            + prose.deprecation(info.path()).map(text -> " " + text).orElse(""));
  }

  CodeBlock build() {
    List<String> blocks = new ArrayList<>();
    for (String paragraph : paragraphs) {
      blocks.add(wrap(blocks.isEmpty() ? paragraph : "<p>" + paragraph, ""));
    }
    if (!tags.isEmpty()) {
      blocks.add(String.join("\n", tags.stream().map(tag -> wrap(tag, "    ")).toList()));
    }
    return CodeBlock.of("$L\n", String.join("\n\n", blocks));
  }

  private Optional<String> description(Info info) {
    return prose.html(info.path()).or(() -> Optional.of(plain(info)).filter(it -> !it.isEmpty()));
  }

  /** Chromium's descriptions are loose HTML with references of their own; only the text is kept. */
  private static String plain(Info info) {
    return escape(
        info.description()
            .replaceAll("\\$\\((?:ref|topic):([^ )]*)[^)]*\\)", "$1")
            .replaceAll("</?(?:a|b|code|em|i|strong|var)(?: [^>]*)?>", "")
            .replaceAll("</?(?:br|li|ol|p|pre|ul) ?/?>", " ")
            .replace("&nbsp;", " ")
            .replace("&quot;", "\"")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
            .replaceAll("\\s+", " ")
            .strip());
  }

  /** Besides HTML, a comment's end, a tag's start and a Unicode escape must stay text. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("@", "&#64;")
        .replace("\\", "&#92;")
        .replace("*/", "*&#47;");
  }

  private static String wrap(String html, String indent) {
    if (html.contains("<pre")) {
      return html;
    }
    StringBuilder text = new StringBuilder();
    for (String line : html.strip().split("\n", -1)) {
      text.append(text.isEmpty() ? "" : line.isEmpty() ? "\n" : "\n" + indent);
      int column = 0;
      for (String word : line.split("(?<!<a|@see|\\{@code|\\{@link) +", -1)) {
        if (column > 0) {
          boolean fits = column + word.length() < WIDTH || word.startsWith("*");
          text.append(fits ? " " : "\n" + indent);
          column = fits ? column + 1 : indent.length();
        }
        text.append(word);
        column += word.length();
      }
    }
    return text.toString();
  }
}
