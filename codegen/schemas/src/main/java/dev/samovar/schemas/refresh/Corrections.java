package dev.samovar.schemas.refresh;

import dev.samovar.schemas.refresh.Places.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The data file of fixes to the sources. Each entry says {@code why}, lists the {@link Places} it
 * applies {@code at} ({@code *} stands for one name), and gives a JSON merge {@code patch}.
 */
final class Corrections {
  private final Path file;
  private final JsonNode entries;

  private Corrections(Path file, JsonNode entries) {
    this.file = file;
    this.entries = entries;
  }

  static Corrections read(Path file) {
    JsonNode entries = Nodes.readJson(file);
    RefreshException.throwIfAny(MetaSchema.validateCorrections(file.toString(), entries));
    return new Corrections(file, entries);
  }

  /** Patches the schemas, in order, and returns a problem for each path that did nothing. */
  List<String> apply(Map<String, ObjectNode> namespaces) {
    List<String> problems = new ArrayList<>();
    for (JsonNode entry : entries) {
      List<Place> places = Places.of(namespaces);
      for (JsonNode at : entry.path("at")) {
        String path = at.stringValue();
        Pattern pattern = Pattern.compile(Pattern.quote(path).replace("*", "\\E\\w+\\Q"));
        List<Place> matches =
            places.stream().filter(place -> pattern.matcher(place.path()).matches()).toList();
        if (matches.isEmpty()) {
          problems.add(file + ": " + path + ": matches nothing; mend the path or remove it");
        } else if (!patchAll(matches, entry.path("patch"))) {
          problems.add(file + ": " + path + ": changes nothing; remove it");
        }
      }
    }
    return problems;
  }

  private static boolean patchAll(List<Place> places, JsonNode patch) {
    boolean changed = false;
    for (Place place : places) {
      ObjectNode before = place.node().deepCopy();
      patch(place.node(), patch);
      changed |= !before.equals(place.node());
    }
    return changed;
  }

  /** RFC 7386: null removes a key, objects merge, anything else replaces. */
  private static void patch(ObjectNode target, JsonNode patch) {
    patch.forEachEntry(
        (key, value) -> {
          if (value.isNull()) {
            target.remove(key);
          } else if (value.isObject()) {
            patch(target.get(key) instanceof ObjectNode old ? old : target.putObject(key), value);
          } else {
            target.set(key, value.deepCopy());
          }
        });
  }
}
