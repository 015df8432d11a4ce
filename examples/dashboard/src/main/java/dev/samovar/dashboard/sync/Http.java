package dev.samovar.dashboard.sync;

import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.chrome.fetch.FetchException;
import dev.samovar.chrome.fetch.Response;
import org.jspecify.annotations.Nullable;

/** Posts to Firebase. Tests on the JVM put a double in the network's place. */
interface Http {
  String JSON = "application/json";

  /** Chrome stops a worker that has waited 30 seconds for a response. */
  int TIMEOUT = 25_000;

  /**
   * Sends a request, with an ID token if there is one.
   *
   * @throws SyncException if no reply comes, in which case the request may still have taken effect
   */
  Reply post(String url, String contentType, String body, @Nullable String idToken)
      throws SyncException;

  /** The real thing. */
  static Reply fetch(String url, String contentType, String body, @Nullable String idToken)
      throws SyncException {
    Fetch request = Fetch.post(url).body(contentType, body).timeout(TIMEOUT);
    if (idToken != null) {
      request.header("Authorization", "Bearer " + idToken);
    }
    try {
      Response response = request.send().await();
      return Reply.of(response.status(), response.text());
    } catch (FetchException e) {
      throw new SyncException(Problem.OFFLINE, String.valueOf(e.getMessage()));
    }
  }

  /** Escapes a token, key or id for a URL or a form. {@code URLEncoder} would bring charsets. */
  static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && "%&+=#?/\\".indexOf(c) < 0) {
        encoded.append(c);
      } else {
        encoded.append('%').append(Integer.toHexString(0x100 + c).substring(1));
      }
    }
    return encoded.toString();
  }
}
