package dev.samovar.maven.internal.build;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.manifest.Unicode;
import dev.samovar.maven.internal.problem.Problems;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each entry point's page its script, and checks the files that pages name. */
record Pages(ExtensionFiles files, Problems problems) {
  private record Reference(String path, int offset) {}

  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i)<(?:script|img|link(?=[^>]*\\brel\\s*=\\s*[\"']?(?:stylesheet|icon)))\\b[^>]*?\\s(?:src|href)\\s*=\\s*(\"[^\"]*\"|'[^']*'|[^\\s>]+)");
  private static final Pattern HEAD_END = Pattern.compile("(?i)</head\\s*>|<body[\\s>]|\\z");

  void add(EntryPoint entry, String title) {
    String path = entry.page();
    String url =
        URLEncoder.encode(
            entry.script().substring(entry.script().lastIndexOf('/') + 1), StandardCharsets.UTF_8);
    String tag = "<script defer src=\"" + url + "\"></script>";
    if (!files.has(path)) {
      files.put(path, generate(title, tag));
      return;
    }
    // In UTF-16 a page would have Chrome read its scripts and styles as UTF-16 too.
    if (!Unicode.detect(bytes(path)).equals(StandardCharsets.UTF_8)) {
      files.text(path).ifPresent(text -> files.put(path, "\uFEFF" + text));
    }
    // Latin-1 keeps every byte, whatever encoding the page declares.
    String html = read(path, StandardCharsets.ISO_8859_1);
    if (references(path).stream().noneMatch(reference -> reference.path().equals(entry.script()))) {
      Matcher end = HEAD_END.matcher(withoutComments(html));
      int at = end.find() ? end.start() : html.length();
      files.put(
          path,
          (html.substring(0, at) + tag + html.substring(at)).getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  void validate() {
    for (String path : files.all().keySet()) {
      if (path.endsWith(".html")) {
        for (Reference reference : references(path)) {
          if (!files.has(reference.path()) && !reference.path().startsWith("_favicon")) {
            long line =
                (read(path, StandardCharsets.UTF_8).substring(0, reference.offset()) + ".")
                    .lines()
                    .count();
            problems.warning(files.place(path) + ":" + line, files.missing(reference.path()));
          }
        }
      }
    }
  }

  private static String generate(String title, String script) {
    return """
        <!doctype html>
        <html>
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="color-scheme" content="light dark">
        <title>%s</title>
        %s
        </head>
        <body></body>
        </html>
        """
        .formatted(title.replace("&", "&amp;").replace("<", "&lt;"), script);
  }

  private List<Reference> references(String page) {
    List<Reference> found = new ArrayList<>();
    for (Matcher tag = REFERENCE.matcher(withoutComments(read(page, StandardCharsets.UTF_8)));
        tag.find(); ) {
      int offset = tag.start();
      resolve(page, tag.group(1).replaceAll("^[\"']|[\"']$", "").strip())
          .ifPresent(path -> found.add(new Reference(path, offset)));
    }
    return found;
  }

  /** Returns the path in the extension that a URL in a page means, if it means one. */
  private static Optional<String> resolve(String page, String url) {
    try {
      URI target = new URI(null, null, "/" + page, null).resolve(new URI(url.replace(" ", "%20")));
      boolean isLocal = !url.isEmpty() && !target.isAbsolute() && target.getAuthority() == null;
      return isLocal ? Optional.of(target.getPath().substring(1)) : Optional.empty();
    } catch (URISyntaxException e) {
      // Browsers take more than URI does, so this is no proof of a fault.
      return Optional.empty();
    }
  }

  /** Blanks comments out, keeping every offset. */
  private static String withoutComments(String html) {
    return COMMENT.matcher(html).replaceAll(comment -> " ".repeat(comment.group().length()));
  }

  private String read(String path, Charset charset) {
    return new String(bytes(path), charset);
  }

  private byte[] bytes(String path) {
    return Objects.requireNonNull(files.all().get(path));
  }
}
