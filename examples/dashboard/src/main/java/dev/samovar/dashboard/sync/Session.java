package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;

/**
 * A signed-in account's tokens.
 *
 * @param expiresAt when the ID token stops working, by this device's clock
 */
@Json
record Session(Account account, String idToken, String refreshToken, long expiresAt) {
  /** From a reply of Firebase Auth, which gives the lifetime as a string of seconds. */
  static Session of(Account account, JsonValue idToken, JsonValue refreshToken, JsonValue seconds) {
    double expiresAt = Async.now() + Integer.parseInt(seconds.asString()) * 1000.0;
    return new Session(account, idToken.asString(), refreshToken.asString(), (long) expiresAt);
  }
}
