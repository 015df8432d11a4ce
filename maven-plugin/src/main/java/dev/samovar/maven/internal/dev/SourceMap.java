package dev.samovar.maven.internal.dev;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The source map that a development script ends with (ECMA-426). */
final class SourceMap {
  private static final String MARK = "sourceMappingURL=data:application/json;charset=utf-8;base64,";
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** The place in the project's Java for each position; empty where a library's code starts. */
  private final TreeMap<Long, String> places = new TreeMap<>();

  /** Reads a script's map. A script with none maps nothing. */
  SourceMap(String script) {
    int mark = script.lastIndexOf(MARK);
    if (mark >= 0) {
      String encoded = script.substring(mark + MARK.length()).strip();
      read(JsonMapper.shared().readTree(Base64.getDecoder().decode(encoded)));
    }
  }

  /** Returns the project's file and line, such as {@code Worker.java:12}. All count from 1. */
  Optional<String> find(int line, int column) {
    return Optional.ofNullable(places.floorEntry(position(line - 1, column - 1)))
        .map(Map.Entry::getValue)
        .filter(place -> !place.isEmpty());
  }

  private void read(JsonNode map) {
    int source = 0;
    int sourceLine = 0;
    int line = 0;
    for (String segments : map.path("mappings").asString().split(";", -1)) {
      int column = 0;
      for (String segment : segments.isEmpty() ? new String[0] : segments.split(",", -1)) {
        List<Integer> fields = numbers(segment);
        column += fields.get(0);
        String place = "";
        if (fields.size() > 1) {
          source += fields.get(1);
          sourceLine += fields.get(2);
          if (map.path("sourcesContent").path(source).isString()) {
            String file = map.path("sources").path(source).asString();
            place = file.substring(file.lastIndexOf('/') + 1) + ":" + (sourceLine + 1);
          }
        }
        places.put(position(line, column), place);
      }
      line++;
    }
  }

  private static long position(int line, int column) {
    return ((long) line << 32) | column;
  }

  /** Base64 VLQ: five bits to a digit, the sixth for "more", and the sign in the lowest. */
  private static List<Integer> numbers(String segment) {
    List<Integer> numbers = new ArrayList<>();
    int value = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = DIGITS.indexOf(segment.charAt(i));
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        numbers.add((value & 1) == 0 ? value >> 1 : -(value >> 1));
        value = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
