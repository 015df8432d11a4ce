package dev.samovar.dashboard.sync;

import dev.samovar.codec.JsonValue;

/** Firebase's email and password accounts. Pages use it; the password is never stored. */
final class Auth {
  private final Http http;
  private final FirebaseProject firebase;

  Auth(Http http, FirebaseProject firebase) {
    this.http = http;
    this.firebase = firebase;
  }

  Session signUp(String email, String password) throws SyncException {
    return session("signUp", email, password);
  }

  Session signIn(String email, String password) throws SyncException {
    return session("signInWithPassword", email, password);
  }

  /** Has Firebase send a link for choosing a new password. */
  void sendPasswordReset(String email) throws SyncException {
    call("sendOobCode", email, JsonValue.object().put("requestType", "PASSWORD_RESET"));
  }

  private Session session(String method, String email, String password) throws SyncException {
    // With neither an address nor a password, Firebase would make an anonymous account.
    if (password.isEmpty()) {
      throw new SyncException(Problem.REFUSED, "MISSING_PASSWORD");
    }
    JsonValue reply =
        call(
            method,
            email,
            JsonValue.object().put("password", password).put("returnSecureToken", true));
    Account account =
        new Account(firebase.id(), reply.get("localId").asString(), reply.get("email").asString());
    return Session.of(
        account, reply.get("idToken"), reply.get("refreshToken"), reply.get("expiresIn"));
  }

  private JsonValue call(String method, String email, JsonValue.Builder request)
      throws SyncException {
    String body = request.put("email", email.strip()).build().toString();
    Reply reply = http.post(firebase.accountsUrl(method), Http.JSON, body, null);
    if (reply.status() != 200) {
      throw new SyncException(reply.failure(Problem.REFUSED).problem(), reply.authCode());
    }
    return reply.body();
  }
}
