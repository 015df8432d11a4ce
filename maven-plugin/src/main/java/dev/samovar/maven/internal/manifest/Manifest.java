package dev.samovar.maven.internal.manifest;

import dev.samovar.maven.internal.entry.EntryPoint;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The extension's manifest: the project's own, merged with the POM and the annotations. */
public final class Manifest {
  /** Its path in the extension. */
  public static final String PATH = "manifest.json";

  private static final String MINIMUM_VERSION = "minimum_chrome_version";
  private static final SchemaCheck SCHEMA = new SchemaCheck("manifest.schema.json");

  final JsonFile json;

  private Manifest(JsonFile json) {
    this.json = json;
  }

  /**
   * Returns the merged manifest, or nothing after reporting why the project's own cannot be read.
   */
  public static Optional<Manifest> merge(
      ExtensionFiles files,
      ProjectInfo project,
      List<EntryPoint> entries,
      Places places,
      Problems problems) {
    return read(files, problems)
        .map(
            json -> {
              new ManifestMerger(json, places, problems).merge(project, entries);
              return new Manifest(json);
            });
  }

  /** Reads the project's own manifest, which may be absent. */
  static Optional<JsonFile> read(ExtensionFiles files, Problems problems) {
    if (!files.has(PATH)) {
      return Optional.of(new JsonFile(JsonFile.MAPPER.createObjectNode(), files.place(PATH)));
    }
    Optional<JsonFile> json = files.json(PATH);
    if (json.isPresent() && !json.get().root().isObject()) {
      problems.error(
          files.place(PATH), "The manifest must be a JSON object. Put its keys between { and }.");
      return Optional.empty();
    }
    return json;
  }

  /**
   * Validates it and the files that it names. The generated scripts and pages must be among them.
   */
  public void validate(ExtensionFiles files, Problems problems) {
    Report manifest = new Report(PackageKinds.partInUse(new Report(json, problems)), problems);
    Set<String> faulty = SCHEMA.validate(manifest);
    SettingsOverrides.validate(manifest, faulty);
    PublicKey.validate(manifest);
    WebAddresses.validate(manifest);
    MatchPatterns.validate(manifest);
    Permissions.validate(manifest);
    SecurityPolicies.validate(manifest);
    new Commands(manifest).validate();
    PageFiles.validate(manifest, files);
    Icons.validate(manifest, files);
    new ContentScripts(manifest, files).validate();
    ManagedSchema.validate(manifest, files);
    ReservedNames.validate(files, problems);
    new Locales(files, problems).validate(manifest.json());
    new RuleFiles(manifest, files).validate();
    minimumChromeVersion().ifPresent(minimum -> KeyVersions.validate(json, minimum, problems));
  }

  /** Returns the place of each required or optional permission, by its name. */
  public Map<String, String> permissions() {
    Map<String, String> places = new LinkedHashMap<>();
    json.strings("/permissions/*", "/optional_permissions/*")
        .forEach((pointer, name) -> places.putIfAbsent(name, place(pointer)));
    return places;
  }

  /** Returns whether it has a key, with dots between the names of nested ones. */
  public boolean hasKey(String key) {
    return !json.root().at("/" + key.replace('.', '/')).isMissingNode();
  }

  /** Returns the major number of {@code minimum_chrome_version}. */
  public Optional<Integer> minimumChromeVersion() {
    JsonNode version = json.root().path(MINIMUM_VERSION);
    return Optional.of(version.isString() ? version.asString().split("\\.", -1)[0] : "")
        .filter(major -> major.matches("\\d{1,9}"))
        .map(Integer::valueOf);
  }

  /** Returns the place of the value at a JSON pointer; the empty pointer gives the file. */
  public String place(String pointer) {
    return json.place(pointer);
  }

  /**
   * Returns the text to write.
   *
   * @param neededByCode the Chrome version that the scripts need, from which a missing {@code
   *     minimum_chrome_version} is computed
   */
  public String format(int neededByCode) {
    int needed = KeyVersions.needed(json).values().stream().reduce(neededByCode, Math::max);
    if (needed > 0 && !hasKey(MINIMUM_VERSION)) {
      ((ObjectNode) json.root()).put(MINIMUM_VERSION, String.valueOf(needed));
    }
    return json.format();
  }
}
