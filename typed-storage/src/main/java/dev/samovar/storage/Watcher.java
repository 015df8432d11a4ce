package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns Chrome's change events into one declaration's changes, in the order that they happened. */
final class Watcher<T extends @Nullable Object> implements Subscription {
  /** One side of a change. It is decoded when asked for, so that an error reaches the asker. */
  static final class Side<T extends @Nullable Object> {
    private final Area area;
    private final Format<T> format;
    private final String key;
    private @Nullable JsonValue opened;
    private @Nullable UnreadableValueException failure;

    private Side(Area area, Format<T> format, String key, @Nullable JsonValue item) {
      this.area = area;
      this.format = format;
      this.key = key;
      opened = item;
    }

    private Side<T> open() {
      try {
        opened = format.open(area, key, opened);
      } catch (UnreadableValueException e) {
        failure = e;
      }
      return this;
    }

    boolean isAbsent() {
      return opened == null;
    }

    @Nullable T value() {
      if (failure != null) {
        throw failure;
      }
      return opened == null ? null : format.decode(area, key, opened);
    }
  }

  private final Stored<T> stored;
  private final Area area;
  private final Consumer<List<EntryChange<T>>> listener;
  private final Subscription events;
  private Promise<@Nullable Void> delivered = Promise.resolved(null);
  private boolean closed;

  Watcher(Stored<T> stored, Consumer<List<EntryChange<T>>> listener) {
    this.stored = stored;
    this.listener = listener;
    area = stored.store.area();
    events = area.backend.onChanged(area.name, this::changed);
  }

  @Override
  public void close() {
    closed = true;
    events.close();
  }

  private void changed(JsonValue event) {
    ItemChanges items = ItemChanges.of(area, stored, event);
    if (items == null) {
      return;
    }
    // Expanding gzip takes time, so a later event must wait for an earlier one.
    Promise<@Nullable Void> earlier = delivered;
    delivered =
        Async.run(
            () -> {
              Promises.join(earlier);
              List<EntryChange<T>> changes = open(items);
              if (!closed) {
                Fibres.start(() -> listener.accept(changes));
              }
            });
  }

  private List<EntryChange<T>> open(ItemChanges items) {
    List<EntryChange<T>> changes = new ArrayList<>();
    for (String key : items.after.keys()) {
      changes.add(
          new EntryChange<>(
              key.substring(stored.name.length()),
              new Side<>(area, stored.format, key, items.before.get(key)).open(),
              new Side<>(area, stored.format, key, items.after.get(key)).open()));
    }
    return changes;
  }
}
