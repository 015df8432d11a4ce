package dev.samovar.chrome;

import dev.samovar.chrome.internal.Expected;

/**
 * The extension was reloaded, updated, disabled or removed, and this script has lost Chrome's API
 * for good. Chrome leaves content scripts, and extension pages in the frames of web pages, running
 * until their tab is closed or reloaded.
 *
 * <p>It happens at every update and is nobody's mistake, so the console does not report this
 * exception when nobody catches it. Catch it to take down what the script added to the page.
 */
public final class ContextInvalidatedException extends ChromeException implements Expected {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception, whose reason is {@code Extension context invalidated.}
   *
   * @param api the name under {@code chrome}, such as {@code runtime.getURL}
   */
  public ContextInvalidatedException(String api) {
    super(api, "Extension context invalidated.");
  }
}
