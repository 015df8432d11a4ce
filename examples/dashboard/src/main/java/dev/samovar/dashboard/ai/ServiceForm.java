package dev.samovar.dashboard.ai;

import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.text.Days;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import java.util.List;

/** Reads a service's settings as people type and paste them. */
final class ServiceForm {
  private ServiceForm() {}

  /** What can be wrong with the form. */
  enum Fault {
    ADDRESS,
    MODEL,
    KEY,
    KEY_OVER_HTTP,
    TIMEOUT
  }

  /** The form cannot be used as it is. */
  static final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    final Fault fault;

    Invalid(Fault fault) {
      this.fault = fault;
    }
  }

  static AiService read(AiService.Api api, String address, String model, String key, String timeout)
      throws Invalid {
    String baseUrl = baseUrl(address);
    String name = model.strip();
    if (name.isEmpty() || name.length() > Limits.NAME) {
      throw new Invalid(Fault.MODEL);
    }
    String secret = key(key);
    if (!secret.isEmpty() && baseUrl.startsWith("http:") && !isThisMachine(baseUrl)) {
      throw new Invalid(Fault.KEY_OVER_HTTP);
    }
    double seconds = Days.digits(timeout.strip());
    if (seconds < 1 || seconds > AiService.MAX_TIMEOUT) {
      throw new Invalid(Fault.TIMEOUT);
    }
    return new AiService(api, baseUrl, name, secret, (int) seconds);
  }

  private static String baseUrl(String typed) throws Invalid {
    String url = Urls.fromTyped(typed);
    // A "*" would turn the host's permission into one for many hosts.
    if (url == null || Texts.split("." + url + ".", "?#*\\").size() > 1) {
      throw new Invalid(Fault.ADDRESS);
    }
    int slash = (url + "/").indexOf('/', "https://".length());
    String origin = Texts.fold(url.substring(0, slash));
    if (origin.contains("@")) {
      throw new Invalid(Fault.ADDRESS);
    }
    String path = Urls.path(url);
    for (String endpoint : List.of("/chat/completions", "/messages")) {
      if (path.endsWith(endpoint)) {
        return origin + path.substring(0, path.length() - endpoint.length());
      }
    }
    return origin + (path.isEmpty() ? "/v1" : path);
  }

  private static String key(String typed) throws Invalid {
    String key = Texts.line(typed, typed.length());
    key = key.startsWith("Bearer ") ? key.substring("Bearer ".length()) : key;
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) <= ' ' || key.charAt(i) > '~') {
        throw new Invalid(Fault.KEY);
      }
    }
    return key;
  }

  private static boolean isThisMachine(String url) {
    for (String host : List.of("localhost", "127.0.0.1", "[::1]")) {
      if (url.startsWith("http://" + host + ":")
          || (url + "/").startsWith("http://" + host + "/")) {
        return true;
      }
    }
    return false;
  }
}
