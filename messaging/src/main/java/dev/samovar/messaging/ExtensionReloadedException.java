package dev.samovar.messaging;

import dev.samovar.chrome.internal.Expected;

/**
 * The extension was reloaded, updated, disabled or removed, and this script is cut off from it for
 * good. That happens to content scripts, and to extension pages in the frames of web pages. The
 * console does not report this exception when nobody catches it; see {@link
 * Messaging#onExtensionReloaded}.
 */
public final class ExtensionReloadedException extends MessagingException implements Expected {
  private static final long serialVersionUID = 1L;

  /** Creates one, for a test double to throw. */
  public ExtensionReloadedException(String message) {
    super(message);
  }
}
