package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.library.ChangeLog;
import dev.samovar.dashboard.library.Edit;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.ProjectCodec;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.ResourceCodec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Notes which cells were edited and when, in the transaction of the edit. The values stay in the
 * library, so a record has one small entry however often it is edited. Nothing is noted until the
 * library has an owner.
 */
final class Outbox implements ChangeLog {
  private final Runnable onEntry;

  /** {@code onEntry} runs inside the transaction, and perhaps more than once. */
  Outbox(Runnable onEntry) {
    this.onEntry = onEntry;
  }

  @Override
  public void record(List<Edit<Project>> projects, List<Edit<Resource>> resources) {
    if (SyncTables.OWNER.get().isPresent()) {
      note(Records.PROJECT, projects, ProjectCodec.INSTANCE);
      note(Records.RESOURCE, resources, ResourceCodec.INSTANCE);
      onEntry.run();
    }
  }

  private static <T> void note(String prefix, List<Edit<T>> edits, Codec<T> codec) {
    List<String> keys = new ArrayList<>();
    for (Edit<T> edit : edits) {
      keys.add(prefix + edit.id());
    }
    Map<String, Map<String, Long>> earlier = SyncTables.OUTBOX.getAll(keys);
    Map<String, Map<String, Long>> entries = new HashMap<>();
    for (Edit<T> edit : edits) {
      String key = prefix + edit.id();
      Map<String, Long> stamps = new HashMap<>(earlier.getOrDefault(key, Map.of()));
      stamp(copy(codec, edit.before(), stamps), copy(codec, edit.after(), stamps), stamps);
      entries.put(key, stamps);
    }
    SyncTables.OUTBOX.putAll(entries);
    SyncTables.WAITING.update(waiting -> waiting + entries.size() - earlier.size());
  }

  private static void stamp(Copy before, Copy after, Map<String, Long> stamps) {
    long changedAt = (after.isDeleted() ? before : after).value().get(Copy.CHANGED_AT).asLong();
    if (before.isDeleted() || after.isDeleted()) {
      // An undo of a deletion that is still waiting says nothing new about the cells.
      if (before.isDeleted() && stamps.isEmpty()) {
        stamps.put(Copy.REST, changedAt);
      }
      long now = Math.max((long) Async.now(), changedAt + 1);
      stamps.put(Copy.EXISTS, Math.max(now, before.newestExcept("")));
      return;
    }
    Map<String, JsonValue> old = before.cells();
    for (Map.Entry<String, JsonValue> cell : after.cells().entrySet()) {
      if (!cell.getValue().equals(old.remove(cell.getKey()))) {
        stamps.put(cell.getKey(), changedAt);
      }
    }
    for (String emptied : old.keySet()) {
      stamps.put(emptied, changedAt);
    }
  }

  private static <T> Copy copy(Codec<T> codec, @Nullable T record, Map<String, Long> stamps) {
    return new Copy(record == null ? JsonValue.NULL : codec.encode(record), stamps);
  }

  /** This device's copies of those of the records that are waiting. Call it in a transaction. */
  static Map<String, Copy> read(List<String> keys) {
    Map<String, JsonValue> records = Records.read(keys);
    Map<String, Copy> copies = new HashMap<>();
    for (Map.Entry<String, Map<String, Long>> entry : SyncTables.OUTBOX.getAll(keys).entrySet()) {
      String key = entry.getKey();
      copies.put(key, new Copy(records.getOrDefault(key, JsonValue.NULL), entry.getValue()));
    }
    return copies;
  }

  /** Takes out entries that are there. Call it in a transaction. */
  static void remove(List<String> keys) {
    SyncTables.OUTBOX.removeAll(keys);
    SyncTables.WAITING.update(waiting -> waiting - keys.size());
  }
}
