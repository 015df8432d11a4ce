package dev.samovar.browser.internal;

import org.jspecify.annotations.Nullable;

/** The browser could not be found or started, or it refused a command. */
public final class BrowserException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BrowserException(String message) {
    super(message);
  }

  public BrowserException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
