package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.problem.Problems;
import dev.samovar.maven.internal.problem.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Reads and checks one locale's {@code messages.json}. */
final class MessagesFile {
  private static final SchemaCheck SCHEMA = new SchemaCheck("messages.schema.json");
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_@]+");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$([A-Za-z0-9_@]+)\\$");
  // Two or more dollar signs are an escape.
  private static final Pattern ARGUMENT = Pattern.compile("\\${2,}|\\$([1-9])");

  private final JsonFile file;
  private final Problems problems;

  MessagesFile(JsonFile file, Problems problems) {
    this.file = file;
    this.problems = problems;
  }

  /** Returns the messages by key in lower case, as Chrome compares them. */
  Map<String, Message> read() {
    SCHEMA.validate(new Report(file, problems));
    Map<String, Message> messages = new LinkedHashMap<>();
    for (String key : file.root().propertyNames()) {
      String pointer = JsonFile.child("", key);
      if (!NAME.matcher(key).matches()
          || Catalog.PREDEFINED.contains(key.toLowerCase(Locale.ROOT))) {
        problems.error(
            file.place(pointer),
            "\"" + key + "\" cannot be a message key. Use ASCII letters, digits and \"_\".");
        continue;
      }
      Message other = messages.putIfAbsent(key.toLowerCase(Locale.ROOT), message(key, pointer));
      if (other != null) {
        problems.error(
            file.place(pointer),
            "Chrome ignores case, so \""
                + key
                + "\" is the same key as \""
                + other.key()
                + "\". Rename one.");
      }
    }
    return messages;
  }

  private Message message(String key, String pointer) {
    JsonNode entry = file.root().get(key);
    String text = string(entry.path("message"));
    Map<String, String> declared = new LinkedHashMap<>();
    for (String name : entry.path("placeholders").propertyNames()) {
      declared.put(name.toLowerCase(Locale.ROOT), name);
      if (!NAME.matcher(name).matches()) {
        problems.error(
            file.place(JsonFile.child(pointer + "/placeholders", name)),
            "\"" + name + "\" cannot name a placeholder. Use ASCII letters, digits and \"_\".");
      }
    }
    List<String> arguments = new ArrayList<>();
    StringBuilder filled = new StringBuilder();
    Matcher used = PLACEHOLDER.matcher(text);
    while (used.find()) {
      String name = declared.get(used.group(1).toLowerCase(Locale.ROOT));
      if (name == null) {
        problems.error(
            file.place(pointer + "/message"),
            "\""
                + key
                + "\" uses "
                + used.group()
                + ", which is not among its \"placeholders\". "
                + Spelling.suggest(
                    used.group(1),
                    declared.values(),
                    "Add it there, with a \"content\" such as \"$1\"."));
      } else {
        String content = string(entry.path("placeholders").path(name).path("content"));
        nameArguments(content, name, arguments);
        used.appendReplacement(filled, Matcher.quoteReplacement(content));
      }
    }
    String whole = used.appendTail(filled).toString();
    nameArguments(whole, "", arguments);
    return new Message(
        key,
        text,
        string(entry.path("description")),
        List.copyOf(arguments),
        parts(whole),
        file.place(pointer));
  }

  private static void nameArguments(String content, String name, List<String> arguments) {
    for (Matcher argument = ARGUMENT.matcher(content); argument.find(); ) {
      if (argument.group(1) != null) {
        int index = Integer.parseInt(argument.group(1)) - 1;
        while (arguments.size() <= index) {
          arguments.add("");
        }
        if (arguments.get(index).isEmpty() && !arguments.contains(name)) {
          arguments.set(index, name);
        }
      }
    }
  }

  private static List<Message.Part> parts(String text) {
    List<Message.Part> parts = new ArrayList<>();
    int end = 0;
    for (Matcher argument = ARGUMENT.matcher(text); argument.find(); end = argument.end()) {
      parts.add(new Message.Part(text.substring(end, argument.start()), -1));
      parts.add(
          argument.group(1) == null
              ? new Message.Part(argument.group().substring(1), -1)
              : new Message.Part("", Integer.parseInt(argument.group(1)) - 1));
    }
    parts.add(new Message.Part(text.substring(end), -1));
    parts.removeIf(part -> part.argument() < 0 && part.text().isEmpty());
    return List.copyOf(parts);
  }

  private static String string(JsonNode node) {
    return node.isString() ? node.asString() : "";
  }
}
