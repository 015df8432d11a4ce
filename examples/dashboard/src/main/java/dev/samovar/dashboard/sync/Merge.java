package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The merge rule: for each cell the later edit wins, and between a deletion and an edit so does the
 * later. Merging the same edits again changes nothing, so an upload whose reply was lost can be
 * repeated.
 */
final class Merge {
  /** Reordering touches every project, which is no reason to bring a deleted one back. */
  private static final String POSITION = "position";

  private Merge() {}

  /** What the cloud should hold, given this device's edits and what the cloud holds now. */
  static Copy of(Copy local, @Nullable Copy cloud) {
    if (cloud == null) {
      return finished(local);
    }
    if (!local.isDeleted() && !cloud.isDeleted()) {
      return finished(byCell(local, cloud));
    }
    long lead = local.newestExcept(POSITION) - cloud.newestExcept(POSITION);
    return lead > 0 || (lead == 0 && !local.isDeleted()) ? finished(local) : cloud;
  }

  private static Copy byCell(Copy local, Copy cloud) {
    Map<String, JsonValue> ours = local.cells();
    Map<String, JsonValue> theirs = cloud.cells();
    Map<String, Long> stamps = new HashMap<>(cloud.stamps());
    // Those that we have emptied, then the others with list items in their order.
    List<String> cells = new ArrayList<>();
    for (String cell : local.stamps().keySet()) {
      if (!ours.containsKey(cell) && !cell.equals(Copy.REST)) {
        cells.add(cell);
      }
    }
    cells.addAll(ours.keySet());
    JsonValue value = cloud.value();
    for (String cell : cells) {
      JsonValue content = ours.get(cell);
      long stamp = local.stamp(cell, content);
      if (stamp > cloud.stamp(cell, theirs.get(cell))) {
        stamps.put(cell, stamp);
        value = with(value, cell, content, local.value());
      }
    }
    return new Copy(value, stamps);
  }

  private static JsonValue with(
      JsonValue record, String cell, @Nullable JsonValue content, JsonValue source) {
    int slash = cell.indexOf('/');
    if (slash < 0) {
      JsonValue.Builder fields = record.toBuilder();
      return (content == null ? fields.remove(cell) : fields.put(cell, content)).build();
    }
    String list = cell.substring(0, slash);
    List<JsonValue> items = new ArrayList<>(record.get(list).asList());
    int index = indexOf(cell, list, record);
    if (index >= 0) {
      items.remove(index);
    }
    if (content != null) {
      // A new item follows the nearest of its predecessors that the merged list has.
      int previous = -1;
      for (int i = indexOf(cell, list, source) - 1; i >= 0 && previous < 0; i--) {
        previous = indexOf(Copy.cellOf(list, source.get(list).get(i)), list, record);
      }
      items.add(index >= 0 ? index : previous + 1, content);
    }
    return record.toBuilder().put(list, JsonValue.array(items)).build();
  }

  private static int indexOf(String cell, String list, JsonValue record) {
    JsonValue items = record.get(list);
    int index = items.size() - 1;
    while (index >= 0 && !Copy.cellOf(list, items.get(index)).equals(cell)) {
      index--;
    }
    return index;
  }

  /** A tombstone keeps only its time, since the names of cells hold tags and addresses. */
  private static Copy finished(Copy copy) {
    long newest = copy.newestExcept("");
    return copy.isDeleted()
        ? new Copy(JsonValue.NULL, Map.of(Copy.EXISTS, newest))
        : new Copy(copy.value().toBuilder().put(Copy.CHANGED_AT, newest).build(), copy.stamps());
  }
}
