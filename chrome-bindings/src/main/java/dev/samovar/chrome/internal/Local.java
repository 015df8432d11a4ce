package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;

/** One fibre-local value. The list is immutable, so a new fibre inherits it by reference. */
final class Local {
  final Object key;
  final @Nullable Object value;
  final @Nullable Local next;

  Local(Object key, @Nullable Object value, @Nullable Local next) {
    this.key = key;
    this.value = value;
    this.next = next;
  }

  /** Returns the list without the key, so that setting a key again does not grow it. */
  @SuppressWarnings("ReferenceEquality") // Keys are identities; equals would cost bytes.
  static @Nullable Local without(@Nullable Local list, Object key) {
    if (list == null) {
      return null;
    }
    return list.key == key ? list.next : new Local(list.key, list.value, without(list.next, key));
  }
}
