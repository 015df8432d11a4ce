package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import java.util.List;
import java.util.stream.Stream;

/** One context with an {@link Agent} in it, real or simulated. */
interface Context {
  String obey(JsonValue command);

  /** Sends as hand-written JavaScript would, and returns the reply or JSON's null. */
  JsonValue send(JsonValue message);

  int tabId();

  int frameId();

  /** Opens a web page in a frame of this one. */
  Context openFrame(String host);

  /** Closes it or, if it is the worker, stops it. */
  void close();

  /** Gives a command that has no result. */
  default Context tell(Object... words) {
    assertThat(ask(words)).isEqualTo("ok ");
    return this;
  }

  default String ask(Object... words) {
    return obey(JsonValue.array(Stream.of(words).map(Context::toJson).toList()));
  }

  default String call(String route, Object... methodAndArguments) {
    return ask(Stream.concat(Stream.of("call", route), Stream.of(methodAndArguments)).toArray());
  }

  default List<String> lines(String verb) {
    return ask(verb).lines().toList();
  }

  default List<String> journal() {
    return lines("journal");
  }

  /** The route that leads here. */
  default String route() {
    return frameId() == 0 ? "" + tabId() : tabId() + "/" + frameId();
  }

  private static JsonValue toJson(Object word) {
    if (word instanceof JsonValue json) {
      return json;
    }
    return word instanceof Integer number ? JsonValue.of(number) : JsonValue.of((String) word);
  }
}
