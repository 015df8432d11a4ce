package dev.samovar.storage;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.chrome.internal.Scope;
import dev.samovar.codec.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins one read and Chrome's change events into a declaration's history, with no gap and no step
 * back.
 *
 * <p>Chrome delivers a read's reply and the events in no set order. An event that comes before the
 * reply may be newer than what was read, and one that comes after it may be older. So this listens
 * first, reads, and makes one more call, by whose reply all older events are in. Each event names
 * the items that it replaced, which tells where among them the read belongs.
 */
final class Follower<S extends @Nullable Object> implements Subscription {
  /** Turns items into the states that the listener gets. */
  interface View<S extends @Nullable Object> {
    /**
     * Passes on the state that the items lead to, unless there is none to show.
     *
     * @param whole whether these are all the items, and not only those that changed
     */
    void show(Items items, boolean whole, Consumer<S> listener);
  }

  private final Stored<?> stored;
  private final Area area;
  private final View<S> view;
  private final Consumer<S> listener;
  private final Consumer<? super RuntimeException> onFailure;
  private final Subscription events;
  private final Subscription gaps;
  private List<ItemChanges> inbox = new ArrayList<>();
  private boolean mustRead = true;
  private boolean working;
  private boolean closed;

  Follower(
      Stored<?> stored,
      View<S> view,
      Consumer<? super S> listener,
      Consumer<? super RuntimeException> onFailure) {
    this.onFailure = onFailure;
    this.stored = stored;
    this.view = view;
    // It may be closed while the view waits for gzip to expand.
    this.listener =
        state -> {
          if (!closed) {
            listener.accept(state);
          }
        };
    area = stored.store.area();
    events = area.backend.onChanged(area.name, this::changed);
    gaps =
        area.backend.onMissedChanges(
            () -> {
              mustRead = true;
              wake();
            });
    wake();
  }

  @Override
  public void close() {
    closed = true;
    events.close();
    gaps.close();
  }

  private void changed(JsonValue event) {
    ItemChanges changes = ItemChanges.of(area, stored, event);
    if (changes != null) {
      inbox.add(changes);
      wake();
    }
  }

  private void wake() {
    if (!working) {
      working = true;
      Fibres.start(this::work);
    }
  }

  /** If the read fails, the next change leads to another try. */
  private void work() {
    // A follower shows what is stored, even if it was made inside a transaction.
    Scope.enter(null);
    try {
      while (!closed && (mustRead || !inbox.isEmpty())) {
        if (mustRead) {
          show(read(), true);
        } else {
          List<ItemChanges> arrived = inbox;
          inbox = new ArrayList<>();
          for (ItemChanges changes : arrived) {
            show(changes.after, false);
          }
        }
      }
      working = false;
    } catch (RuntimeException e) {
      working = false;
      mustRead = true;
      if (!closed) {
        onFailure.accept(e);
      }
    }
  }

  /** Returns the items, and leaves in the inbox only the changes that came after them. */
  private Items read() {
    inbox = new ArrayList<>();
    mustRead = false;
    Items items = stored.readItems(area);
    // This reads nothing. Once it is answered, the events older than the items have arrived.
    area.fetchMerged(new String[0]);
    int included = countIncluded(items);
    List<ItemChanges> later = new ArrayList<>();
    for (int i = included; i < inbox.size(); i++) {
      later.add(inbox.get(i));
    }
    inbox = later;
    return items;
  }

  /** Returns how many of the changes in the inbox, from the first on, lead up to these items. */
  private int countIncluded(Items items) {
    // The keys whose items differ from those read, as things were before the first change.
    Items behind = new Items();
    int differences = 0;
    for (int i = inbox.size() - 1; i >= 0; i--) {
      differences += compare(inbox.get(i).before, items, behind);
    }
    int included = 0;
    while (differences > 0 && included < inbox.size()) {
      differences += compare(inbox.get(included++).after, items, behind);
    }
    // If no moment fits, an event is missing. Replaying the rest still ends in the right state.
    return differences == 0 ? included : 0;
  }

  /** Updates the set of keys that differ from what was read, and returns how much it grew. */
  private static int compare(Items moment, Items read, Items behind) {
    int growth = 0;
    for (String key : moment.keys()) {
      growth -= behind.has(key) ? 1 : 0;
      if (Items.same(moment.get(key), read.get(key))) {
        behind.forget(key);
      } else {
        behind.put(key, null);
        growth++;
      }
    }
    return growth;
  }

  /** A listener's exception is reported, and ends neither the subscription nor this fibre. */
  private void show(Items items, boolean whole) {
    Throwable failure =
        closed ? null : Promises.join(Async.run(() -> view.show(items, whole, listener)));
    if (failure != null) {
      Fibres.report(failure);
    }
  }
}
