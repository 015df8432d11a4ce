package dev.samovar.dashboard.ai;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.fetch.FetchException;
import dev.samovar.chrome.fetch.Response;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.text.Days;
import dev.samovar.dashboard.text.Texts;
import java.util.List;

/**
 * A request that the service did not serve.
 *
 * @param passing whether the same request may soon succeed
 * @param waitMillis how long the service asks to be left alone, or a negative number
 */
record Outage(Fallback reason, String detail, boolean passing, double waitMillis) {
  static Outage of(FetchException failure) {
    // After a timeout the user has waited long enough.
    boolean late = failure.kind() == FetchException.Kind.TIMEOUT;
    return new Outage(late ? Fallback.TIMEOUT : Fallback.UNREACHABLE, "", !late, -1);
  }

  static Outage of(Response response, AiService service) {
    int status = response.status();
    JsonValue error = error(response.text());
    double wait = requestedWait(response);
    boolean broke =
        Protocol.text(error.get("type")).equals("insufficient_quota")
            || (service.api() == AiService.Api.ANTHROPIC && wait < 0);
    String said = Protocol.text(error.isString() ? error : error.get("message"));
    Fallback reason = Fallback.BAD_REQUEST;
    if (status == 401) {
      // An organisation that bars calls from browsers gets this status with a good key.
      reason = said.contains("CORS") ? Fallback.FORBIDDEN : Fallback.UNAUTHORIZED;
    } else if (status == 403) {
      reason = Fallback.FORBIDDEN;
    } else if (status == 402 || (status == 429 && broke)) {
      reason = Fallback.OUT_OF_CREDIT;
    } else if (status == 429) {
      reason = Fallback.RATE_LIMITED;
    } else if (status >= 500 || status == 408 || status == 409) {
      reason = Fallback.SERVER_ERROR;
    }
    // Some services quote the key that they refuse.
    said = service.key().isEmpty() ? said : said.replace(service.key(), "…");
    return new Outage(
        reason,
        Texts.line("HTTP " + status + (said.isEmpty() ? "" : ": " + said), 300),
        reason == Fallback.RATE_LIMITED || reason == Fallback.SERVER_ERROR,
        wait);
  }

  private static JsonValue error(String body) {
    try {
      return JsonValue.parse(body).get("error");
    } catch (ValidationException e) {
      // A proxy's HTML page, or Ollama's empty 403: the status says all there is.
      return JsonValue.NULL;
    }
  }

  private static double requestedWait(Response response) {
    List<String> millis = words(response, "retry-after-ms");
    if (!millis.isEmpty()) {
      return Days.digits(millis.get(0));
    }
    List<String> after = words(response, "retry-after");
    if (after.size() < 7) {
      return after.isEmpty() ? -1 : Days.digits(after.get(0)) * 1000;
    }
    // Such as "Mon, 21 Dec 2026 07:28:00 GMT".
    int day =
        Days.since1970(
            (int) Days.digits(after.get(3)),
            Days.month(after.get(2)),
            (int) Days.digits(after.get(1)));
    double seconds = 0;
    for (int i = 4; i < 7; i++) {
      seconds = seconds * 60 + Days.digits(after.get(i));
    }
    return Math.max(0, day * Days.MILLIS + seconds * 1000 - Async.now());
  }

  private static List<String> words(Response response, String header) {
    String value = response.header(header);
    return Texts.split(value == null ? "" : value, " ,:.");
  }
}
