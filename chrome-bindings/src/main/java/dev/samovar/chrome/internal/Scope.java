package dev.samovar.chrome.internal;

import org.jspecify.annotations.Nullable;

/**
 * Work that answers for what it starts, such as a storage transaction. Fibres inherit the scope of
 * the fibre that starts them, and timers get its {@link #forTimer}.
 */
public abstract class Scope {
  private static final Object KEY = new Object();

  /** Creates one that no fibre is in yet. */
  protected Scope() {}

  /** Returns the calling fibre's scope, if it has one. */
  public static @Nullable Scope current() {
    return (Scope) Fibres.local(KEY);
  }

  /** Sets the scope of the calling fibre, and of those that it starts from now on. */
  public static void enter(@Nullable Scope scope) {
    Fibres.setLocal(KEY, scope);
  }

  /** Returns the scope for a timer that the calling fibre sets. */
  public static @Nullable Scope ofNewTimer() {
    Scope current = current();
    return current == null ? null : current.forTimer();
  }

  /** Returns the scope in which a timer runs that was set in this one. */
  protected abstract Scope forTimer();
}
