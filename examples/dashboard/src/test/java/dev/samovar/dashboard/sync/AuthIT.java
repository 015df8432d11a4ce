package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sign-in and refresh code, on the JVM, against Google's Auth emulator. */
@InMemoryExtension
class AuthIT {
  private static final String PASSWORD = "pâte à \"cuire\" & co";

  private final FirebaseProject firebase =
      new FirebaseProject(AuthEmulator.PROJECT, "key", AuthEmulator.origin(), null);
  private final Auth auth = new Auth(Http::fetch, firebase);
  private final String email = AuthEmulator.newEmail();

  @BeforeAll
  static void startEmulator() {
    AuthEmulator.origin();
  }

  @Test
  void signingInFindsTheAccountHoweverTheAddressIsTyped() throws SyncException {
    Session created = auth.signUp(email, PASSWORD);

    Session again = auth.signIn(" " + email.replace("user", "User") + " ", PASSWORD);

    assertThat(again.account()).isEqualTo(created.account());
    assertThat(again.expiresAt()).isEqualTo((long) (Async.now() + 3_600_000));
  }

  @Test
  void eachRefusalHasItsCode() throws SyncException {
    Session session = auth.signUp(email, PASSWORD);

    assertRefused("EMAIL_EXISTS", () -> auth.signUp(email, PASSWORD));
    assertRefused("WEAK_PASSWORD", () -> auth.signUp(AuthEmulator.newEmail(), "12345"));
    assertRefused("INVALID_EMAIL", () -> auth.signUp("nobody", PASSWORD));
    assertRefused("MISSING_EMAIL", () -> auth.signUp("", PASSWORD));
    assertRefused("MISSING_PASSWORD", () -> auth.signUp("", ""));
    assertRefused("INVALID_LOGIN_CREDENTIALS", () -> auth.signIn(email, "wrong!"));
    assertRefused(
        "INVALID_LOGIN_CREDENTIALS", () -> auth.signIn(AuthEmulator.newEmail(), PASSWORD));
    AuthEmulator.administer("update", user(session).put("disableUser", true).build());
    assertRefused("USER_DISABLED", () -> auth.signIn(email, PASSWORD));
  }

  @Test
  void aPasswordResetSendsAnEmail() throws SyncException {
    auth.signUp(email, PASSWORD);

    auth.sendPasswordReset(email);

    assertThat(AuthEmulator.sentEmails())
        .filteredOn(sent -> sent.get("email").asString().equals(email))
        .map(sent -> sent.get("requestType").asString())
        .containsExactly("PASSWORD_RESET");
  }

  @ParameterizedTest
  @ValueSource(strings = {"update", "delete"})
  void tokensAreRefreshedUntilTheAccountIsDisabledOrDeleted(String end, TestClock clock)
      throws Exception {
    Session first = auth.signUp(email, PASSWORD);
    Accounts.signIn(firebase, first);
    clock.advance(Duration.ofHours(2));

    String token = new Tokens(Http::fetch, firebase, first.account()).get(null);

    Session renewed = SyncTables.SESSION.get().orElseThrow();
    assertThat(renewed.idToken()).isEqualTo(token);
    assertThat(renewed.expiresAt()).isGreaterThan(first.expiresAt());

    AuthEmulator.administer(
        end, (end.equals("update") ? user(first).put("disableUser", true) : user(first)).build());
    assertThatThrownBy(() -> new Tokens(Http::fetch, firebase, first.account()).get(token))
        .isInstanceOfSatisfying(
            SyncException.class, e -> assertThat(e.problem()).isEqualTo(Problem.SESSION_ENDED));
    assertThat(SyncTables.SESSION.get()).isEmpty();
  }

  private static JsonValue.Builder user(Session session) {
    return JsonValue.object().put("localId", session.account().uid());
  }

  private static void assertRefused(String code, Async.Action request) {
    assertThatThrownBy(request::run)
        .hasMessage(code)
        .isInstanceOfSatisfying(
            SyncException.class, e -> assertThat(e.problem()).isEqualTo(Problem.REFUSED));
  }
}
