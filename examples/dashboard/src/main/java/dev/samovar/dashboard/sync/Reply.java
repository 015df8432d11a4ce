package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.dashboard.text.Texts;

/**
 * What one of Google's services answered.
 *
 * @param body JSON's null if it was no JSON, like the page of a proxy or a captive portal
 */
record Reply(int status, JsonValue body) {
  static Reply of(int status, String text) {
    JsonValue body;
    try {
      body = JsonValue.parse(text);
    } catch (ValidationException notJson) {
      return new Reply(status == 200 ? 502 : status, JsonValue.NULL);
    }
    // A streamed reply is an array, and may end in an error after it has begun with status 200.
    JsonValue last = body.get(body.size() - 1);
    JsonValue code = last.get("error").get("code");
    return code.isNumber() ? new Reply(code.asInt(), last) : new Reply(status, body);
  }

  /** Firestore's name for the error, such as {@code FAILED_PRECONDITION}. */
  String errorName() {
    return error("status");
  }

  String errorMessage() {
    String message = error("message");
    return message.isEmpty() ? "HTTP " + status : Texts.line(message, 300);
  }

  /** Auth's code for the error, such as {@code WEAK_PASSWORD}, without the explanation. */
  String authCode() {
    String message = errorMessage();
    int cut = message.indexOf(" : ");
    return cut < 0 ? message : message.substring(0, cut);
  }

  /** The failure that this reply is: {@code otherwise}, unless the service is down or busy. */
  SyncException failure(Problem otherwise) {
    Problem problem = status == 429 ? Problem.QUOTA : otherwise;
    return new SyncException(status >= 500 ? Problem.UNAVAILABLE : problem, errorMessage());
  }

  private String error(String field) {
    JsonValue value = body.get("error").get(field);
    return value.isString() ? value.asString() : "";
  }
}
