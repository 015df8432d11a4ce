package dev.samovar.testkit.messaging;

import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.internal.Place;
import java.net.URI;

/** Where a simulated context is, and how Chrome would describe it as a sender. */
record Location(String place, String url, int tabId, int frameId, String documentId) {
  static final String EXTENSION_ID = "abcdefghijklmnopabcdefghijklmnop";
  static final int NO_TAB = -1;

  /** Returns the URL of a file of the simulated extension. */
  static String extensionUrl(String path) {
    return "chrome-extension://" + EXTENSION_ID + "/" + path;
  }

  static JsonValue webPageSender(String url) {
    return JsonValue.object().put("url", url).put("origin", originOf(url)).build();
  }

  static JsonValue extensionSender(String id) {
    return JsonValue.object().put("id", id).put("origin", "chrome-extension://" + id).build();
  }

  static String originOf(String url) {
    URI uri = URI.create(url);
    if (uri.getScheme() == null || uri.getRawAuthority() == null) {
      throw new IllegalArgumentException(
          "\"" + url + "\" has no origin. Give a whole URL, such as https://example.com/page.");
    }
    return uri.getScheme() + "://" + uri.getRawAuthority();
  }

  /** Returns Chrome's {@code MessageSender} for a message from here. */
  JsonValue sender() {
    JsonValue.Builder sender = webPageSender(url).toBuilder().put("id", EXTENSION_ID);
    if (!place.equals(Place.WORKER)) {
      sender.put("documentId", documentId);
    }
    if (tabId != NO_TAB) {
      sender.put("tab", JsonValue.object().put("id", tabId).build()).put("frameId", frameId);
    }
    return sender.build();
  }
}
