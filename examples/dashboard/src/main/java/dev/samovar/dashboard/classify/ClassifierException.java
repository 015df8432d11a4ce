package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Fallback;

/** A classifier gave no usable verdict. */
public final class ClassifierException extends Exception {
  private static final long serialVersionUID = 1;

  private final Fallback reason;

  /** The user is shown the reason in their language; the detail is the exception's message. */
  public ClassifierException(Fallback reason, String detail) {
    super(detail);
    this.reason = reason;
  }

  public Fallback reason() {
    return reason;
  }
}
