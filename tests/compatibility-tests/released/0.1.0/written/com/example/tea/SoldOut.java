package com.example.tea;

import org.jspecify.annotations.Nullable;

/** An exception with a message, data and a cause, of which the cause is not sent. */
public final class SoldOut extends Exception {
  private static final long serialVersionUID = 1;

  private final int left;

  public SoldOut(String message, int left, @Nullable Throwable cause) {
    super(message, cause);
    this.left = left;
  }

  public int left() {
    return left;
  }
}
