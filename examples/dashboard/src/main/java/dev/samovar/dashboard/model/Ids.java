package dev.samovar.dashboard.model;

import java.util.UUID;

/** The identifiers of projects, resources and to-dos. */
public final class Ids {
  private Ids() {}

  /** Sixteen random hexadecimal digits, so that devices need not agree on who numbers what. */
  public static String next() {
    String uuid = UUID.randomUUID().toString();
    return uuid.substring(0, 8) + uuid.substring(28);
  }

  /** Refuses an identifier that could not be part of a storage key, a route and a URL path. */
  static void check(String id) {
    boolean valid = !id.isEmpty() && id.length() <= 64;
    for (int i = 0; valid && i < id.length(); i++) {
      char c = id.charAt(i);
      valid = c == '-' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z');
    }
    if (!valid) {
      throw new IllegalArgumentException("an id is 1 to 64 lower-case letters, digits or hyphens");
    }
  }
}
