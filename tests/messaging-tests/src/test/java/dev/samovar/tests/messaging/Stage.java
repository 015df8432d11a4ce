package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.tests.messaging.Context.Begun;
import dev.samovar.tests.messaging.Journal.Heard;

/** What the contract needs of a browser. Each test starts with a fresh worker and nothing open. */
interface Stage {
  /** The other extensions that are installed. Only the friend is on any list of who may call. */
  enum OtherExtension {
    FRIEND,
    STRANGER
  }

  String extensionOrigin();

  /** Returns the origin of the page that {@link #openTab} opens for the host. */
  String originOf(String host);

  Context worker();

  Context openPage();

  Context openOffscreen();

  /** Opens a page of an insecure origin, and returns its content script. */
  Context openTab(String host);

  JsonValue sendFromWebPage(String host, JsonValue message);

  JsonValue sendFromExtension(OtherExtension sender, JsonValue message);

  void reloadExtension();

  /** Lets time pass, to choose a moment. It is not for waiting until something has happened. */
  void pause(int millis);

  /** Waits until the assertions pass. */
  void eventually(Runnable assertions);

  /** Waits for one uncaught error with the text, which then does not fail the test. */
  void expectError(String text);

  default void awaitEvents(Context context, Journal.Event... expected) {
    eventually(() -> assertThat(context.journal().events()).containsExactly(expected));
  }

  default void awaitHeard(Context context, Heard... expected) {
    eventually(() -> assertThat(context.journal().heard()).containsExactly(expected));
  }

  default void awaitHeld(Context context, int expected) {
    eventually(
        () -> assertThat(context.held()).as("handlers, calls and ports").isEqualTo(expected));
  }

  /** Waits for a call that should succeed, and returns its result. */
  default <T> T resultOf(Begun<T> call) {
    return call.result().decode(Outcomes.result(outcomeOf(call)));
  }

  /** Waits for a call that should fail, and returns its exception. */
  default Exception failureOf(Begun<?> call) {
    return Outcomes.failure(outcomeOf(call));
  }

  private Outcome outcomeOf(Begun<?> call) {
    eventually(() -> assertThat(call.outcome()).as("the call's outcome").isPresent());
    return call.outcome().orElseThrow();
  }
}
