package dev.samovar.dashboard.sync;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.Store;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives out an account's ID token. It is read from storage each time, as the worker forgets. */
final class Tokens {
  /** A token is renewed this long before it expires. */
  private static final int MARGIN = 5 * 60_000;

  private static final String FINAL_CODES =
      " TOKEN_EXPIRED USER_DISABLED USER_NOT_FOUND INVALID_REFRESH_TOKEN ";

  private final Http http;
  private final FirebaseProject firebase;
  private final Account account;

  /** The latest renewal, and the token that it replaces. */
  private @Nullable Promise<String> renewal;

  private String replaced = "";

  Tokens(Http http, FirebaseProject firebase, Account account) {
    this.http = http;
    this.firebase = firebase;
    this.account = account;
  }

  /**
   * A token that should work. Callers that need a new one at the same time share one request.
   *
   * @param rejected a token that the server has just turned down, if it has
   */
  String get(@Nullable String rejected) throws SyncException {
    Session session = SyncTables.sessionOf(account);
    String token = session.idToken();
    if (!token.equals(rejected) && Async.now() < (double) session.expiresAt() - MARGIN) {
      return token;
    }
    // A caller may have read the old token just before the new one was stored.
    if (renewal == null || !token.equals(replaced)) {
      replaced = token;
      renewal = Async.start(() -> renew(session));
    }
    try {
      return renewal.await(SyncException.class);
    } catch (SyncException e) {
      replaced = "";
      throw e;
    }
  }

  private String renew(Session old) throws SyncException {
    String form = "grant_type=refresh_token&refresh_token=" + Http.encode(old.refreshToken());
    Reply reply = http.post(firebase.tokenUrl(), "application/x-www-form-urlencoded", form, null);
    if (reply.status() == 400 && FINAL_CODES.contains(" " + reply.authCode() + " ")) {
      replace(old, null);
      throw reply.failure(Problem.SESSION_ENDED);
    }
    if (reply.status() != 200) {
      throw reply.failure(Problem.REFUSED);
    }
    JsonValue body = reply.body();
    Session renewed =
        Session.of(
            account, body.get("id_token"), body.get("refresh_token"), body.get("expires_in"));
    replace(old, renewed);
    return renewed.idToken();
  }

  /** Leaves alone a session that the user has ended or begun in the meantime. */
  private void replace(Session old, @Nullable Session next) throws SyncException {
    Store.local()
        .transaction(
            () -> {
              if (!SyncTables.sessionOf(account).equals(old)) {
                throw new SyncException(Problem.SIGNED_OUT, "");
              }
              SyncTables.SESSION.set(Optional.ofNullable(next));
            });
  }
}
