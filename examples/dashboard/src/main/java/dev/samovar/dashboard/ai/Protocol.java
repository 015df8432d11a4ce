package dev.samovar.dashboard.ai;

import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.classify.ClassifierException;

/** How one kind of service is asked, and where its reply holds the answer. */
interface Protocol {
  /** Far more than an answer needs, since a model's thinking counts too. */
  int MAX_TOKENS = 2048;

  /** The request, but for its key and its timeout. */
  Fetch request(AiService service, Question question);

  /** The answer's JSON text within a successful reply. */
  String answer(JsonValue reply) throws ClassifierException;

  static JsonValue message(String role, String content) {
    return JsonValue.object().put("role", role).put("content", content).build();
  }

  /** A string's text. Services leave out, or set to null, what does not apply. */
  static String text(JsonValue value) {
    return value.isString() ? value.asString() : "";
  }
}
