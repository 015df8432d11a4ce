package dev.samovar.dashboard.transfer;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.SnapshotCodec;
import dev.samovar.dashboard.transfer.ImportException.Problem;

/** The whole library as JSON. It is made from a {@link Snapshot}, so no key can get into it. */
final class Backup {
  private static final String FORMAT = "samovar-dashboard";
  private static final int VERSION = 1;

  private Backup() {}

  static String write(Snapshot snapshot) {
    JsonValue content = SnapshotCodec.INSTANCE.encode(snapshot);
    JsonValue.Builder file = JsonValue.object().put("format", FORMAT).put("version", VERSION);
    for (String key : content.keys()) {
      file.put(key, content.get(key));
    }
    return file.build().toPrettyString() + "\n";
  }

  static Snapshot read(String text) throws ImportException {
    JsonValue file;
    try {
      file = JsonValue.parse(text);
    } catch (ValidationException e) {
      throw new ImportException(Problem.BROKEN_JSON, String.valueOf(e.getMessage()));
    }
    if (!file.isObject() || !file.get("format").equals(JsonValue.of(FORMAT))) {
      throw new ImportException(Problem.FOREIGN_JSON);
    }
    JsonValue version = file.get("version");
    if (version.isNumber() && version.asDouble() > VERSION) {
      throw new ImportException(Problem.NEWER_BACKUP, version.toString());
    }
    if (!version.equals(JsonValue.of(VERSION))) {
      throw new ImportException(Problem.DAMAGED_BACKUP, "version: expected " + VERSION);
    }
    checkCount(file.get("resources"), Importer.MAX_LINKS, Problem.TOO_MANY_LINKS);
    checkCount(file.get("projects"), Limits.PROJECTS, Problem.TOO_MANY_PROJECTS);
    try {
      return SnapshotCodec.INSTANCE.decode(file);
    } catch (ValidationException e) {
      throw new ImportException(Problem.DAMAGED_BACKUP, String.valueOf(e.getMessage()));
    }
  }

  private static void checkCount(JsonValue list, int limit, Problem problem)
      throws ImportException {
    if (list.isArray() && list.size() > limit) {
      throw new ImportException(problem, limit);
    }
  }
}
