package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.text.Days;

/**
 * A signed-in account's tokens.
 *
 * @param expiresAt when the ID token stops working, by this device's clock
 */
@Json
record Session(Account account, String idToken, String refreshToken, long expiresAt) {
  /** From a reply of Firebase Auth, which gives the lifetime as a string of seconds. */
  static Session of(Account account, JsonValue idToken, JsonValue refreshToken, JsonValue seconds) {
    double expiresAt = Async.now() + Days.digits(seconds.asString()) * 1000;
    return new Session(account, idToken.asString(), refreshToken.asString(), (long) expiresAt);
  }
}
