package dev.samovar.schemas.refresh;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A documentation comment of {@code chrome-types}: its prose, and the facts in its tags. */
final class DocComment {
  /** The first Chrome with Manifest V3. Older versions say nothing that matters to us. */
  private static final int FIRST_VERSION = 88;

  private static final Pattern VERSION = Pattern.compile("Chrome (\\d{1,4})");

  private final StringBuilder description = new StringBuilder();
  private final List<StringBuilder> tags = new ArrayList<>();

  DocComment(String comment) {
    String body = comment.length() < 5 ? "" : comment.substring(3, comment.length() - 2);
    StringBuilder current = description;
    for (String raw : body.lines().toList()) {
      String line = raw.stripLeading();
      line = line.startsWith("* ") ? line.substring(2) : line.equals("*") ? "" : line;
      if (line.startsWith("@")) {
        current = new StringBuilder();
        tags.add(current);
      }
      current.append(line).append('\n');
    }
  }

  /** Adds the facts and prose to the node of the thing that the comment stands on. */
  ObjectNode describe(ObjectNode node) {
    putText(node, "description", description.toString());
    for (StringBuilder tag : tags) {
      String[] parts = split(tag.toString());
      String value = parts[1];
      switch (parts[0]) {
        case "@since" -> putVersion(node, "since", value, FIRST_VERSION);
        case "@chrome-returns-extra" -> putVersion(node, "promisesSince", value, FIRST_VERSION);
        case "@chrome-deprecated-since" -> putVersion(node, "deprecatedSince", value, 0);
        case "@deprecated" -> putText(node.put("deprecated", true), "deprecation", value);
        case "@returns" -> putText(node, "returnsDescription", value);
        case "@chrome-permission" -> node.withArrayProperty("permissions").add(value);
        case "@chrome-manifest" -> node.withArrayProperty("manifestKeys").add(value);
        case "@chrome-platform" -> node.withArrayProperty("platforms").add(value);
        case "@chrome-channel" -> node.put("channel", value);
        case "@chrome-install-location" -> node.put("policyInstalled", value.equals("policy"));
        case "@chrome-disallow-service-workers" ->
            node.putArray("contexts").add("PAGE").add("DEVTOOLS");
        case "@param" -> describeEntry(node.path("parameters"), value);
        case "@chrome-enum" -> describeEntry(node.path("enum"), value);
        default -> {}
      }
    }
    return node;
  }

  private static void describeEntry(JsonNode list, String tagValue) {
    String[] parts = split(tagValue);
    String name = parts[0].replace("\"", "").replace("\\", "");
    if (Nodes.named(list, name) instanceof ObjectNode entry) {
      putText(entry, "description", parts[1]);
    }
  }

  /** The first word and the rest. */
  private static String[] split(String text) {
    String[] parts = text.strip().split("\\s+", 2);
    return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
  }

  private static void putText(ObjectNode node, String key, String text) {
    if (!text.isBlank()) {
      node.put(key, text.strip());
    }
  }

  private static void putVersion(ObjectNode node, String key, String text, int above) {
    Matcher matcher = VERSION.matcher(text);
    if (matcher.find() && Integer.parseInt(matcher.group(1)) > above) {
      node.put(key, Integer.parseInt(matcher.group(1)));
    }
  }
}
