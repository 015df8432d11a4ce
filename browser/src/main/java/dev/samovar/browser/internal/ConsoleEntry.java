package dev.samovar.browser.internal;

import java.util.stream.Stream;

/**
 * One console message.
 *
 * @param context who wrote it: {@code worker}, {@code popup.html}, {@code content script in URL},
 *     or a web page's URL
 * @param extension the id of the extension whose code wrote it; empty for a web page's
 * @param level {@code log}, {@code warning}, {@code error} and so on
 * @param text the message, with its stack if it has one
 */
public record ConsoleEntry(String context, String extension, String level, String text) {
  /** Whether it reports an error that no code handled. Chrome words those in several ways. */
  public boolean isUncaught() {
    return level.equals("error")
        && Stream.of(
                "Uncaught",
                "Error in event handler",
                "Error handling response",
                "Unchecked runtime.lastError")
            .anyMatch(text::startsWith);
  }

  @Override
  public String toString() {
    return "[" + context + "] " + (level.equals("log") ? "" : level + ": ") + text;
  }
}
