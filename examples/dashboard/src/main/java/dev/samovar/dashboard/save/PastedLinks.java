package dev.samovar.dashboard.save;

import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * The addresses in pasted text: bare, several to a line, in a list, beside a title or as Markdown.
 *
 * @param unread the lines that hold no web address
 */
public record PastedLinks(List<Link> links, List<String> unread) {
  private static final String EDGES = " \t-–—*•|.,;:[]()<>\"'“”‘’«»";

  /** Reads the text. Words beside a line's only address become its title. */
  public static PastedLinks parse(String text) {
    List<Link> links = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    for (String raw : Texts.split(text, "\r\n")) {
      String line = withoutBullet(Texts.line(raw, raw.length() + 1));
      List<String> urls = new ArrayList<>();
      StringBuilder words = new StringBuilder();
      int rest = 0;
      for (int at = next(line, 0); at >= 0; at = next(line, rest)) {
        words.append(line, rest, at).append(' ');
        rest = end(line, at);
        urls.add(line.substring(at, rest));
      }
      String title = urls.size() == 1 ? trim(words + line.substring(rest)) : "";
      if (urls.isEmpty()) {
        // Without a scheme only a whole line counts, or "see notes.txt" would be saved.
        String typed = Urls.fromTyped(trim(line));
        urls.add(typed == null ? "" : typed);
      }
      boolean read = true;
      for (String url : new LinkedHashSet<>(urls)) {
        if (Urls.isWeb(url)) {
          links.add(Link.of(title, url));
        } else {
          read = false;
        }
      }
      if (!read && !trim(line).isEmpty()) {
        unread.add(line);
      }
    }
    return new PastedLinks(links, unread);
  }

  /** The line that {@link #parse} reads as this link. An address in the title is left out. */
  public static String line(Link link) {
    String address = "<" + link.url() + ">";
    return next(link.title(), 0) >= 0 ? address : link.title() + " " + address;
  }

  private static int next(String line, int from) {
    for (int i = from; i + 7 < line.length(); i++) {
      if (startsAddress(line, i)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean startsAddress(String line, int at) {
    String head = Texts.fold(line.substring(at, Math.min(line.length(), at + 8)));
    return head.startsWith("https://") || head.startsWith("http://");
  }

  /** Brackets that the address opens are its own; punctuation at its end is the sentence's. */
  private static int end(String line, int start) {
    int closing = line.indexOf('>', start);
    if (start > 0 && line.charAt(start - 1) == '<' && closing > 0) {
      return closing;
    }
    int depth = 0;
    int end = start;
    for (; end < line.length(); end++) {
      char c = line.charAt(end);
      depth += (c == '(' || c == '[' ? 1 : 0) - (c == ')' || c == ']' ? 1 : 0);
      if (depth < 0
          || " <>\"”’»".indexOf(c) >= 0
          || ((c == ',' || c == ';') && startsAddress(line, end + 1))) {
        break;
      }
    }
    while (".,;'".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return end;
  }

  private static String withoutBullet(String line) {
    int i = 0;
    while (i < line.length() && line.charAt(i) >= '0' && line.charAt(i) <= '9') {
      i++;
    }
    boolean numbered = i > 0 && (line.startsWith(". ", i) || line.startsWith(") ", i));
    return numbered ? line.substring(i + 2) : line;
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && EDGES.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && EDGES.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    // A title such as "Map (Java SE)" keeps the bracket that closes its own.
    String title = text.substring(start, end);
    boolean open = title.lastIndexOf('(') > title.lastIndexOf(')') && text.startsWith(")", end);
    return open ? title + ")" : title;
  }
}
