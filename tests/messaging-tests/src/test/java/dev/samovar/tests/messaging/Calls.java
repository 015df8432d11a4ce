package dev.samovar.tests.messaging;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.tests.messaging.Invocation.Counted;
import dev.samovar.tests.messaging.Invocation.Method;
import java.util.List;

/** The calls that a test can have a context make. {@link Probe} says what each method does. */
final class Calls {
  private Calls() {}

  /** A method with its arguments, and the codec of its result. */
  record Call<T>(Method method, Codec<T> result, List<JsonValue> arguments) {
    JsonValue to(Target target) {
      return InvocationCodec.INSTANCE.encode(new Invocation(target, method, arguments));
    }
  }

  static Call<Who> who() {
    return call(Method.WHO, WhoCodec.INSTANCE);
  }

  static Call<Integer> save(String title, int copies) {
    return call(Method.SAVE, Codecs.INT, JsonValue.of(title), JsonValue.of(copies));
  }

  static Call<JsonValue> echo(JsonValue value) {
    return call(Method.ECHO, Codecs.JSON, value);
  }

  static Call<?> crash() {
    return call(Method.CRASH, Codecs.JSON);
  }

  static Call<String> blank() {
    return call(Method.BLANK, Codecs.STRING);
  }

  static Call<?> hang() {
    return call(Method.HANG, Codecs.JSON);
  }

  static Call<?> overrun() {
    return call(Method.OVERRUN, Codecs.JSON);
  }

  static Call<?> stick() {
    return call(Method.STICK, Codecs.JSON);
  }

  static Call<Counted> count(int to) {
    return call(Method.COUNT, Invocation_CountedCodec.INSTANCE, JsonValue.of(to));
  }

  /** The result is the length of the text that arrived, which may be too long to pass on. */
  static Call<Integer> text(int length) {
    return call(Method.TEXT, Codecs.INT, JsonValue.of(length));
  }

  static Call<Integer> once(int number, int millis) {
    return call(Method.ONCE, Codecs.INT, JsonValue.of(number), JsonValue.of(millis));
  }

  static Call<Integer> again(int number, int millis) {
    return call(Method.AGAIN, Codecs.INT, JsonValue.of(number), JsonValue.of(millis));
  }

  static Call<Greeting> greet() {
    return call(Method.GREET, GreetingCodec.INSTANCE);
  }

  /** Calls a method that the worker's version of the service does not have. */
  static Call<?> oldRemoved() {
    return call(Method.OLD_REMOVED, Codecs.JSON);
  }

  /** Expects another type of result than the worker's version gives. */
  static Call<?> oldWho() {
    return call(Method.OLD_WHO, Codecs.JSON);
  }

  /** Sends other arguments than the worker's version takes. */
  static Call<?> oldSave() {
    return call(Method.OLD_SAVE, Codecs.JSON);
  }

  /** Expects another type of progress report than the worker's version sends. */
  static Call<?> oldCount() {
    return call(Method.OLD_COUNT, Codecs.JSON);
  }

  static Call<?> unserved() {
    return call(Method.UNSERVED, Codecs.JSON);
  }

  private static <T> Call<T> call(Method method, Codec<T> result, JsonValue... arguments) {
    return new Call<>(method, result, List.of(arguments));
  }
}
