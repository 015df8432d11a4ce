package dev.samovar.testkit;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import com.google.gson.ToNumberPolicy;
import com.google.gson.ToNumberStrategy;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.codec.JsonValue;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates a test's JavaScript by Playwright's rules, where Playwright cannot reach. */
final class Scripts {
  private static final ToNumberStrategy NARROWEST =
      reader -> {
        Number number = ToNumberPolicy.LONG_OR_DOUBLE.readNumber(reader);
        double value = number.doubleValue();
        if (value == (int) value) {
          return (int) value;
        }
        return value == Math.rint(value) && Math.abs(value) <= 0x1p53
            ? (Number) (long) value
            : number;
      };

  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .setObjectToNumberStrategy(NARROWEST)
          .registerTypeAdapter(
              JsonValue.class,
              (JsonSerializer<JsonValue>)
                  (json, type, context) -> JsonParser.parseString(json.toString()))
          .create();

  private Scripts() {}

  static @Nullable Object evaluate(
      CdpSession session, String script, @Nullable Object argument, Map<String, ?> options) {
    return GSON.fromJson(json(session, script, argument, options), Object.class);
  }

  /** Evaluates an expression and, if that gives a function, calls it with the argument. */
  static JsonElement json(
      CdpSession session, String script, @Nullable Object argument, Map<String, ?> options) {
    // JSON.parse keeps a "__proto__" key as data, which an object literal would not.
    String expression =
        "(async () => await ("
            + script.strip().replaceAll(";+$", "")
            + "\n))().then(v => typeof v === 'function' ? v(JSON.parse("
            + GSON.toJson(GSON.toJson(argument))
            + ")) : v)";
    return session.evaluate(expression, options);
  }

  static String toJson(@Nullable Object value) {
    return GSON.toJson(value);
  }
}
