package dev.samovar.tests.messaging;

import static dev.samovar.tests.messaging.Calls.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.tests.messaging.Calls.Call;
import dev.samovar.tests.messaging.Command.Verb;
import java.util.List;
import java.util.Optional;

/** One context, real or simulated, which a test drives through the {@link Agent} in it. */
interface Context {
  /** Gives the agent the JSON of a command, and returns that of its outcome. */
  String obey(String command);

  /** Sends as hand-written JavaScript would, and returns the reply or JSON's null. */
  JsonValue send(JsonValue message);

  int tabId();

  int frameId();

  /** Opens a web page in a frame of this one. */
  Context openFrame(String host);

  /** Closes it or, if it is the worker, stops it. */
  void close();

  /** A call that goes on while the test does. {@link Stage#resultOf} waits for it. */
  record Begun<T>(Context caller, int number, Codec<T> result) {
    Optional<Outcome> outcome() {
      JsonValue outcome = caller.ask(Verb.OUTCOME, JsonValue.of(number));
      return outcome.isNull()
          ? Optional.empty()
          : Optional.of(OutcomeCodec.INSTANCE.decode(outcome));
    }
  }

  /** Returns the way to call this tab or frame. */
  default Target target() {
    return frameId() == 0 ? Target.tab(tabId()) : Target.frame(tabId(), frameId());
  }

  /** Makes a call that should succeed, and returns its result. */
  default <T> T call(Target target, Call<T> call) {
    return call.result().decode(ask(Verb.CALL, call.to(target)));
  }

  /** Makes a call that should fail, and returns its exception. */
  default Exception failureOf(Target target, Call<?> call) {
    return Outcomes.failure(outcome(Verb.CALL, call.to(target)));
  }

  /** Asserts that a quick call gets there and back. */
  default void assertReaches(Target target) {
    assertThat(call(target, text(3))).isEqualTo(3);
  }

  /** Starts a call, and returns without waiting for it. */
  default <T> Begun<T> begin(Target target, Call<T> call) {
    return new Begun<>(this, ask(Verb.BEGIN, call.to(target)).asInt(), call.result());
  }

  /** Cancels the one {@code Cancellation} that it passes to all calls, later ones too. */
  default void cancel() {
    tell(Verb.CANCEL);
  }

  default Context serve() {
    return tell(Verb.SERVE);
  }

  default void stopServing() {
    tell(Verb.STOP_SERVING);
  }

  default Context subscribe(TopicName topic) {
    return tell(Verb.SUBSCRIBE, TopicNameCodec.INSTANCE.encode(topic));
  }

  default Context unsubscribeAll() {
    return tell(Verb.UNSUBSCRIBE);
  }

  default Context publish(TopicName topic, String title) {
    return tell(Verb.PUBLISH, TopicNameCodec.INSTANCE.encode(topic), JsonValue.of(title));
  }

  /** Has it note in its journal each run of {@link Probe#once} and {@link Probe#again}. */
  default Context countRuns() {
    return tell(Verb.COUNT_RUNS);
  }

  default void setMaxLength(int characters) {
    tell(Verb.SET_MAX_LENGTH, JsonValue.of(characters));
  }

  default void setMaxNesting(int levels) {
    tell(Verb.SET_MAX_NESTING, JsonValue.of(levels));
  }

  default void setMaxCalls(int calls) {
    tell(Verb.SET_MAX_CALLS, JsonValue.of(calls));
  }

  default Journal journal() {
    return JournalCodec.INSTANCE.decode(ask(Verb.JOURNAL));
  }

  /** Counts the running handlers, waiting calls and open connections that it holds. */
  default int held() {
    return ask(Verb.HELD).asInt();
  }

  /** See {@link Traffic#flood}. */
  default int flood(int calls) {
    return ask(Verb.FLOOD, JsonValue.of(calls)).asInt();
  }

  /** See {@link Traffic#start}. */
  default Context startTraffic(int firstNumber) {
    return tell(Verb.START_TRAFFIC, JsonValue.of(firstNumber));
  }

  default List<Traffic.Sent> stopTraffic() {
    return Codecs.list(Traffic_SentCodec.INSTANCE).decode(ask(Verb.STOP_TRAFFIC));
  }

  private Context tell(Verb verb, JsonValue... arguments) {
    ask(verb, arguments);
    return this;
  }

  private JsonValue ask(Verb verb, JsonValue... arguments) {
    return Outcomes.result(outcome(verb, arguments));
  }

  private Outcome outcome(Verb verb, JsonValue... arguments) {
    Command command = new Command(verb, List.of(arguments));
    return OutcomeCodec.INSTANCE.parse(obey(CommandCodec.INSTANCE.stringify(command)));
  }
}
