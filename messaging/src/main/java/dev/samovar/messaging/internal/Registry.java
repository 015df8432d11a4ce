package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A list in which each value comes with a {@link Subscription} that removes it. Values may be
 * removed while a loop is going through them, which the JDK's lists do not allow, and this one
 * takes fewer bytes in a bundle.
 */
public final class Registry<T> implements Iterable<T> {
  /** The entries form a ring, in which this one has no value and marks both ends. */
  private final Entry<T> head = new Entry<>();

  public Registry() {}

  /** Appends the value, and returns the way to remove it. */
  public Subscription add(T value) {
    Entry<T> entry = new Entry<>();
    entry.value = value;
    entry.next = head;
    entry.previous = head.previous;
    head.previous.next = entry;
    head.previous = entry;
    return entry;
  }

  boolean isEmpty() {
    return head.next == head;
  }

  int size() {
    int size = 0;
    for (Entry<T> entry = head.next; entry != head; entry = entry.next) {
      size++;
    }
    return size;
  }

  @Override
  public Iterator<T> iterator() {
    return new Cursor<>(head);
  }

  private static final class Cursor<T> implements Iterator<T> {
    private Entry<T> last;

    Cursor(Entry<T> head) {
      last = head;
    }

    @Override
    public boolean hasNext() {
      while (last.next.removed) {
        last = last.next;
      }
      return last.next.value != null;
    }

    @Override
    @SuppressWarnings("NullAway") // Only the head has no value, and hasNext stops before it.
    public T next() {
      last = last.next;
      return last.value;
    }
  }

  private static final class Entry<T> implements Subscription {
    @Nullable T value;
    Entry<T> next = this;
    Entry<T> previous = this;
    boolean removed;

    /** A loop may be standing on this entry, so it keeps its {@code next}. */
    @Override
    public void close() {
      if (!removed) {
        removed = true;
        previous.next = next;
        next.previous = previous;
      }
    }
  }
}
