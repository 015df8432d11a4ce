package dev.samovar.maven.internal.dev;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The URLs that a manifest's content scripts match. Exclusions only cost a needless reload. */
final class ContentScriptSites {
  private static final Pattern PARTS = Pattern.compile("([^:]+)://([^/]*?)(:[\\d*]+)?(/.*)");

  private final List<Pattern> patterns = new ArrayList<>();

  ContentScriptSites(String manifest) {
    for (JsonNode script : JsonMapper.shared().readTree(manifest).path("content_scripts")) {
      script.path("matches").forEach(pattern -> patterns.add(compile(pattern.asString())));
    }
  }

  boolean contains(String url) {
    String withoutFragment = url.replaceFirst("#.*", "");
    return patterns.stream().anyMatch(pattern -> pattern.matcher(withoutFragment).matches());
  }

  private static Pattern compile(String pattern) {
    Matcher parts = PARTS.matcher(pattern);
    if (!parts.matches()) {
      // The build has validated the patterns, so this is <all_urls>.
      return Pattern.compile("(https?|file)://.*");
    }
    String scheme = parts.group(1).equals("*") ? "https?" : parts.group(1);
    String host =
        parts.group(2).startsWith("*.")
            ? "([^/]*\\.)?" + Pattern.quote(parts.group(2).substring(2))
            : glob(parts.group(2), "[^/]*");
    String port = parts.group(3) == null || parts.group(3).equals(":*") ? ":\\d+" : parts.group(3);
    return Pattern.compile(scheme + "://" + host + "(" + port + ")?" + glob(parts.group(4), ".*"));
  }

  private static String glob(String text, String star) {
    return "\\Q" + text.replace("*", "\\E" + star + "\\Q") + "\\E";
  }
}
