package dev.samovar.tests.messaging;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import java.util.List;

/** What a test tells an {@link Agent} to do. It is JSON, so that it can cross into the browser. */
@Json
record Command(Verb verb, List<JsonValue> arguments) {
  /** The test's {@code Context} has a method for each, which gives the arguments their types. */
  enum Verb {
    CALL,
    BEGIN,
    OUTCOME,
    CANCEL,
    SERVE,
    STOP_SERVING,
    SUBSCRIBE,
    UNSUBSCRIBE,
    PUBLISH,
    COUNT_RUNS,
    JOURNAL,
    HELD,
    FLOOD,
    START_TRAFFIC,
    STOP_TRAFFIC,
    SET_MAX_LENGTH,
    SET_MAX_NESTING,
    SET_MAX_CALLS
  }

  <T> T argument(int index, Codec<T> codec) {
    return codec.decode(arguments.get(index));
  }

  int number() {
    return argument(0, Codecs.INT);
  }
}
