package dev.samovar.maven.internal.manifest;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks {@code key}, from which Chrome derives the id of an unpacked extension. */
final class PublicKey {
  private static final Pattern PEM = Pattern.compile("(?s)-----BEGIN.*?KEY-----(.*)-----END.*");

  private PublicKey() {}

  static void validate(Report manifest) {
    manifest.eachString(
        (pointer, key) -> {
          Matcher pem = PEM.matcher(key);
          String base64 = pem.matches() ? pem.group(1).replaceAll("\\s*[\\r\\n]\\s*", "") : key;
          if (base64.length() % 4 != 0 || !base64.matches("[A-Za-z0-9+/]+={0,2}")) {
            manifest.error(
                pointer,
                "\"key\" is not a public key in Base64. Copy it from the Web Store's dashboard onto one line, or remove it.");
          }
        },
        "/key");
  }
}
