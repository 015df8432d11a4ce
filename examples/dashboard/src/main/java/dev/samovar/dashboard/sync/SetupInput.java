package dev.samovar.dashboard.sync;

import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the set-up form as people fill it in. */
final class SetupInput {
  private SetupInput() {}

  /**
   * The project id, or null if there is none. The text may be the id, or the whole configuration
   * that the Firebase console shows.
   */
  static @Nullable String projectId(String typed) {
    String id = valueIn(typed, "projectid", "project_id");
    return consistsOf(id, "-") && id.equals(Texts.fold(id)) ? id : null;
  }

  /** The API key, or null. The text may be as for {@link #projectId}. */
  static @Nullable String apiKey(String typed) {
    String key = valueIn(typed, "apikey", "api_key");
    return consistsOf(key, "-_") ? key : null;
  }

  /**
   * The origin of an emulator, or null unless it is on this machine: passwords and tokens go to it
   * unencrypted.
   */
  static @Nullable String emulator(String typed) {
    String url = Urls.fromTyped(typed);
    if (url == null || !Urls.path(url).isEmpty()) {
      return null;
    }
    String host = Urls.host(url);
    int colon = host.indexOf(':');
    String name = colon < 0 ? host : host.substring(0, colon);
    boolean local = name.equals("localhost") || name.equals("127.0.0.1");
    return local && colon > 0 && isPort(host.substring(colon + 1)) ? "http://" + host : null;
  }

  private static boolean isPort(String text) {
    try {
      int port = Integer.parseInt(text);
      return port > 0 && port <= 65_535;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The word after a setting's name in JavaScript, JSON or a .env file; else the only word. */
  private static String valueIn(String typed, String name, String snakeName) {
    List<String> words = Texts.split(Texts.line(typed, 10_000), " \"'`“”‘’,;:={}");
    for (int i = 0; i + 1 < words.size(); i++) {
      String word = Texts.fold(words.get(i));
      if (word.endsWith(name) || word.endsWith(snakeName)) {
        return words.get(i + 1);
      }
    }
    return words.size() == 1 ? words.get(0) : "";
  }

  private static boolean consistsOf(String text, String punctuation) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean alphanumeric =
          (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!alphanumeric && punctuation.indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= 100;
  }
}
