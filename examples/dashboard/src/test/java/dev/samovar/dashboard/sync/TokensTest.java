package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
  @RegisterExtension final World world = new World();

  private final Device laptop = world.device().signIn("ada");
  private final Session first = session();
  private final Tokens tokens = new Tokens(laptop.network, Device.FIREBASE, first.account());

  private Session session() {
    return laptop.call(SyncTables.SESSION::get).orElse(null);
  }

  @Test
  void aTokenIsRenewedShortlyBeforeItExpiresAndStoredForTheNextWorker() {
    world.pass(Duration.ofMinutes(54));
    assertThat(laptop.call(() -> tokens.get(null))).isEqualTo(first.idToken());

    world.pass(Duration.ofMinutes(2));
    String renewed = laptop.call(() -> tokens.get(null));

    assertThat(renewed).isNotEqualTo(first.idToken()).isEqualTo(session().idToken());
    assertThat(session().refreshToken()).isNotEqualTo(first.refreshToken());
    assertThat(laptop.sync().network.calls).containsExactly("token", "runQuery");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void concurrentCallersShareOneRefresh(boolean rejected) {
    world.pass(Duration.ofHours(rejected ? 0 : 2));
    laptop.storage.setLatency(3);

    List<String> given =
        laptop.call(
            () -> {
              List<Promise<String>> callers = new ArrayList<>();
              // They arrive before, during and after the request and the write that follows it.
              for (int i = 0; i < 60; i++) {
                callers.add(Async.start(() -> tokens.get(rejected ? first.idToken() : null)));
                Async.sleep(1);
              }
              return Promise.all(callers).await();
            });

    assertThat(laptop.network.calls).containsExactly("token");
    assertThat(given).containsOnly(session().idToken()).doesNotContain(first.idToken());
  }

  @Test
  void aTokenThatTheServerTurnsDownIsRenewed() {
    world.firestore.expire(first.idToken());

    assertThat(laptop.sync().network.calls).containsExactly("runQuery", "token", "runQuery");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TOKEN_EXPIRED",
        "USER_DISABLED",
        "USER_NOT_FOUND",
        "INVALID_REFRESH_TOKEN : Gone"
      })
  void anEndedSessionSignsOutAndKeepsTheEdits(String code) {
    laptop.save("Glazes");
    world.pass(Duration.ofHours(2));
    laptop.network.next("token", Network.answered(400, "INVALID_ARGUMENT", code));

    assertThat(laptop.trySync().problem()).isEqualTo(Problem.SESSION_ENDED);

    assertThat(session()).isNull();
    laptop.signIn("ada").sync();
    assertThat(world.firestore.records("ada")).hasSize(1);
  }

  @Test
  void otherFailuresKeepTheSession() {
    world.pass(Duration.ofHours(2));
    laptop.network.next(
        "token",
        Network.UNSENT,
        Network.answered(503, "UNAVAILABLE", "Down."),
        Network.answered(400, "INVALID_ARGUMENT", "API key not valid."));

    for (Problem problem : List.of(Problem.OFFLINE, Problem.UNAVAILABLE, Problem.REFUSED)) {
      assertThat(laptop.trySync().problem()).isEqualTo(problem);
      assertThat(session()).isEqualTo(first);
    }
    laptop.sync();
  }

  @Test
  void aRefreshThatOutlastsSigningOutStoresNoToken() {
    world.pass(Duration.ofHours(2));
    laptop.network.next("token", Network.after(Accounts::signOut));

    laptop.sync();

    assertThat(session()).isNull();
    assertThat(laptop.network.calls).containsExactly("token");
  }
}
