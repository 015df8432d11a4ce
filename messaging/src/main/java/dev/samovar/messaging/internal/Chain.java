package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An ordered collection whose entries remove themselves, in fewer bytes than the JDK's. It is a
 * ring: the collection is one node without a value, and each entry is another.
 */
public final class Chain<T> implements Subscription {
  Chain<T> next = this;
  @Nullable T value;
  private Chain<T> previous = this;

  public Chain() {}

  /** Appends the value, and returns its entry. */
  public Chain<T> add(T added) {
    Chain<T> entry = new Chain<>();
    entry.value = added;
    entry.next = this;
    entry.previous = previous;
    previous.next = entry;
    previous = entry;
    return entry;
  }

  /** Removes this entry. It keeps its way forward, for a loop that is standing on it. */
  @Override
  public void close() {
    if (value != null) {
      value = null;
      previous.next = next;
      next.previous = previous;
    }
  }

  /** Visits each value. The visitor may remove any of them. */
  public void forEach(Consumer<T> visitor) {
    for (Chain<T> entry = next; entry != this; entry = entry.next) {
      if (entry.value != null) {
        visitor.accept(entry.value);
      }
    }
  }

  boolean isEmpty() {
    return next == this;
  }

  int size() {
    int size = 0;
    for (Chain<T> entry = next; entry != this; entry = entry.next) {
      size++;
    }
    return size;
  }
}
