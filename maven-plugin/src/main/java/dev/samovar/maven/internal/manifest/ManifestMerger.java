package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Adds to the project's manifest what the POM and the annotations say. Neither side overrides the
 * other.
 */
final class ManifestMerger {
  private static final String POM = "pom.xml";
  private static final Pattern NUMBERS = Pattern.compile("\\d+(\\.\\d+){0,3}");
  private static final List<String> CONTENT_SCRIPT_ELEMENTS =
      List.of(
          "matches",
          "excludeMatches",
          "includeGlobs",
          "excludeGlobs",
          "css",
          "runAt",
          "allFrames",
          "matchAboutBlank",
          "matchOriginAsFallback",
          "world");

  private final JsonFile json;
  private final ObjectNode root;
  private final Places places;
  private final Problems problems;

  ManifestMerger(JsonFile json, Places places, Problems problems) {
    this.json = json;
    this.root = (ObjectNode) json.root();
    this.places = places;
    this.problems = problems;
  }

  void merge(ProjectInfo project, List<EntryPoint> entries) {
    // Editors use this for completion; Chrome would warn of it.
    root.remove("$schema");
    setDefault("/manifest_version", 3, POM);
    setDefault("/name", project.name(), POM);
    mergeVersion(project.version());
    entries.forEach(this::merge);
  }

  private void mergeVersion(String version) {
    Matcher numbers = NUMBERS.matcher(version);
    List<BigInteger> parts =
        numbers.lookingAt()
            ? Arrays.stream(numbers.group().split("\\.")).map(BigInteger::new).toList()
            : List.of();
    if (parts.isEmpty() || parts.stream().anyMatch(part -> part.bitLength() > 32)) {
      problems.error(
          POM,
          "Chrome cannot take the version \""
              + version
              + "\". Start it with one to four numbers up to 65535, such as 1.2.0.");
      setDefault("/version", "1", POM);
      return;
    }
    if (parts.stream().anyMatch(part -> part.bitLength() > 16)) {
      problems.warning(
          POM,
          "The Web Store refuses the version \""
              + version
              + "\". Keep each number at or below 65535.");
    }
    String plain = parts.stream().map(BigInteger::toString).collect(Collectors.joining("."));
    set("/version", plain, POM, "the POM");
    if (!plain.equals(version)) {
      setDefault("/version_name", version, POM);
    }
  }

  private void merge(EntryPoint entry) {
    switch (entry.kind()) {
      case SERVICE_WORKER -> set("/background/service_worker", entry.script(), entry);
      case POPUP -> set("/action/default_popup", entry.page(), entry);
      case NEW_TAB -> set("/chrome_url_overrides/newtab", entry.page(), entry);
      case SIDE_PANEL -> set("/side_panel/default_path", entry.page(), entry);
      case DEVTOOLS_PAGE -> set("/devtools_page", entry.page(), entry);
      case OPTIONS -> mergeOptions(entry);
      case CONTENT_SCRIPT -> addContentScript(entry);
      default -> {
        // The manifest does not list what is opened or loaded at run time.
      }
    }
  }

  private void mergeOptions(EntryPoint entry) {
    if (root.has("options_page")) {
      set("/options_page", entry.page(), entry);
      return;
    }
    set("/options_ui/page", entry.page(), entry);
    Object openInTab = entry.values().get("openInTab");
    if (openInTab == null) {
      setDefault("/options_ui/open_in_tab", true, places.of(entry.at()));
    } else {
      set("/options_ui/open_in_tab", openInTab, entry);
    }
  }

  private void addContentScript(EntryPoint entry) {
    ObjectNode script = root.objectNode();
    script.putArray("js").add(entry.script());
    for (String element : CONTENT_SCRIPT_ELEMENTS) {
      Object value = entry.values().get(element);
      if (value != null) {
        script.set(
            element.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
            JsonFile.MAPPER.valueToTree(
                element.equals("runAt") ? value.toString().toLowerCase(Locale.ROOT) : value));
      }
    }
    json.strings("/content_scripts/*/js/*")
        .forEach(
            (pointer, file) -> {
              if (file.equals(entry.script())) {
                problems.warning(
                    json.place(pointer),
                    entry + " adds " + file + " itself, so it may run twice. Remove it here.");
              }
            });
    setDefault("/content_scripts", List.of(), places.of(entry.at()));
    if (root.get("content_scripts") instanceof ArrayNode scripts) {
      json.addedFrom("/content_scripts/" + scripts.size(), places.of(entry.at()));
      scripts.add(script);
    }
  }

  private void set(String pointer, Object value, EntryPoint entry) {
    set(pointer, value, places.of(entry.at()), entry.toString());
  }

  private void set(String pointer, Object value, String place, String source) {
    JsonNode own = root.at(pointer);
    JsonNode wanted = JsonFile.MAPPER.valueToTree(value);
    boolean samePath =
        own.isString() && own.asString().replaceFirst("^\\.?/|[?#].*", "").equals(value);
    if (!own.isMissingNode() && !own.equals(wanted) && !samePath) {
      problems.error(
          json.place(pointer),
          "\""
              + pointer.substring(1).replace('/', '.')
              + "\" is "
              + own
              + ", but "
              + source
              + " makes it "
              + wanted
              + ". Remove it from the manifest.");
    }
    setDefault(pointer, value, place);
  }

  /** Leaves a parent of the wrong type as it is, for the schema to report. */
  private void setDefault(String pointer, Object value, String place) {
    int last = pointer.lastIndexOf('/');
    if (last > 0) {
      setDefault(pointer.substring(0, last), root.objectNode(), place);
    }
    if (root.at(pointer).isMissingNode()
        && root.at(pointer.substring(0, last)) instanceof ObjectNode parent) {
      parent.set(pointer.substring(last + 1), JsonFile.MAPPER.valueToTree(value));
      json.addedFrom(pointer, place);
    }
  }
}
