package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;

/** What the contract needs of a browser. Each test starts with a fresh worker and nothing open. */
interface Stage {
  Context worker();

  Context openPage();

  Context openOffscreen();

  /** Opens a page of an insecure origin, and returns its content script. */
  Context openTab(String host);

  JsonValue sendFromWebPage(String host, JsonValue message);

  JsonValue sendFromExtension(boolean friend, JsonValue message);

  void reloadExtension();

  /** Lets time pass, to choose a moment. It is not for waiting until something has happened. */
  void pause(int millis);

  void eventually(Runnable assertions);

  /** Waits for one uncaught error with the text, which then does not fail the test. */
  void expectError(String text);

  default void awaitLines(Context context, String verb, String... expected) {
    eventually(() -> assertThat(context.lines(verb)).containsExactly(expected));
  }

  default void awaitJournal(Context context, String... expected) {
    awaitLines(context, "journal", expected);
  }

  /** Waits for the one call that the context has begun, and returns its outcome. */
  default String awaitOutcome(Context context) {
    eventually(() -> assertThat(context.lines("finished")).hasSize(1));
    return context.ask("finished");
  }
}
