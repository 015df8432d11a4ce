package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Check.fails;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.FOR_ONE_SITE;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SECRET;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.QuotaExceededException.Limit;
import dev.samovar.storage.ReadableValue;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import dev.samovar.storage.Usage;
import dev.samovar.storage.Versions;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several simulated contexts, where every moment can be tried and time costs nothing. */
@InMemoryExtension
class InMemoryContextsTest {
  private final InMemoryStorage storage;
  private final InMemoryMessaging contexts;
  private final TestClock clock;
  private final InMemoryContext worker;

  InMemoryContextsTest(InMemoryStorage storage, InMemoryMessaging contexts, TestClock clock) {
    this.storage = storage;
    this.contexts = contexts;
    this.clock = clock;
    worker = contexts.startWorker(Shared::open);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30})
  void aThousandIncrementsFromFourContextsGiveAThousand(int latency) {
    storage.setLatency(latency);
    inFourContexts(() -> Commands.run("increment", 250));
    assertThat(COUNT.get()).isEqualTo(1000);
  }

  @Test
  void aStepRunsOnceWhicheverContextComesFirst() {
    int[] runs = {0};
    StoredValue<Integer> value =
        Store.local().value("v", Versions.of(Codecs.INT).then(Codecs.INT, n -> n + ++runs[0]), 0);
    storage.local().set("v", JsonValue.of(10));
    List<InMemoryContext> readers = List.of(worker, contexts.openPage(), contexts.openPage());
    assertThat(inAll(readers, value::get)).containsOnly(11);
    assertThat(runs[0]).isEqualTo(1);
  }

  @Test
  void allContextsGetTheSameInitialValue() {
    assertThat(inFourContexts(ID::get)).containsOnly(ID.get());
  }

  @Test
  void aStopAtAnyMomentLosesNoWriteAndTearsNothing() throws Exception {
    storage.setLatency(1);
    int[] acknowledged = {0};
    int tombstones = 0;
    for (int moment = 0; moment < 80; moment++) {
      IntStream.range(0, 2 * Ledger.BATCH)
          .forEach(i -> storage.local().set("old/" + i, JsonValue.of(1)));
      worker.run(
          () -> {
            Async.run(Ledger::migrate);
            Async.every(0, () -> acknowledged[0] = Ledger.step(1));
          });
      clock.advance(Duration.ofMillis(moment));
      worker.close();
      JsonValue items = new MemoryRaw(storage).all("local");
      assertThat(Ledger.audit(items)).isGreaterThanOrEqualTo(acknowledged[0]);
      tombstones += items.toString().contains("removed") ? 1 : 0;
    }
    assertThat(tombstones).as("stops between a commit and its removals").isPositive();
    assertThat(Ledger.migrate()).containsOnly(20);
  }

  @Test
  void aBusyContextLetsOthersHaveTheLock() throws Exception {
    storage.setLatency(1);

    contexts
        .openPage()
        .run(
            () ->
                Async.run(
                    () -> {
                      while (true) {
                        SECRET.update(n -> n + 1);
                      }
                    }));
    clock.advance(Duration.ofMillis(10));
    double start = Async.now();
    OTHER.set(1);
    assertThat(Async.now() - start).isLessThan(60);
  }

  @Test
  void anUpdateThatWaitsForAnotherContextsWriteFailsInsteadOfHanging() {
    Deferred<String> inside = new Deferred<>();
    InMemoryContext page = contexts.openPage();
    Promise<Integer> other = inside.promise().then(unused -> page.call(() -> OTHER.update(n -> 1)));
    assertThatThrownBy(
            () ->
                COUNT.update(
                    n -> {
                      inside.resolve("now");
                      return other.await();
                    }))
        .hasMessageContaining("waited 10 s");
    assertThat(List.of(COUNT.get(), OTHER.get())).containsExactly(0, 1);
  }

  @Test
  void aContentScriptsWriteWakesTheWorker() throws Exception {
    worker.close();
    assertThat(
            contexts.openTab("https://trusted.test/a").call(() -> FOR_ONE_SITE.update(n -> n + 1)))
        .isEqualTo(1);
  }

  @Test
  void whatIsNoOriginIsRefused() {
    for (String wrong : List.of("example.com", "https://example.com/", "https://*.example.com")) {
      assertThatThrownBy(() -> COUNT.openToContentScripts(wrong))
          .hasMessageContaining("not an origin");
    }
  }

  @Test
  void aFailureOfChromeReachesEveryMergedWriterAndTheNextWriteWorks() {
    storage.local().failNextWrite("IO error: disk full");
    atOnce(3, i -> fails(ChromeException.class, () -> COUNT.update(n -> n + 1), "disk full"));
    assertThat(COUNT.update(n -> n + 1)).isEqualTo(1);
  }

  @Test
  void overAnHourOfWritesToSyncFromTwoContextsAreNeverRefused() {
    inAll(
        List.of(contexts.openPage(), contexts.openPage()), () -> Commands.run("write sync", 1000));
    assertThat(SYNCED.get()).hasSize(2000);
    assertThat(storage.sync().writeCalls()).isEqualTo(2000);
  }

  @Test
  void aBurstOfWritesToSyncIsOneCall() {
    atOnce(500, i -> SYNCED.update(text -> text + "x"));
    assertThat(SYNCED.get()).hasSize(500);
    assertThat(storage.sync().writeCalls()).isEqualTo(1);
  }

  @Test
  void aRateThatOtherCodeHasUsedUpIsATypedError() {
    SYNCED.set("old");
    storage.sync().failNextWrite("This request exceeds the MAX_WRITE_OPERATIONS_PER_HOUR quota.");
    assertThat(fails(QuotaExceededException.class, () -> SYNCED.set("new")).limit())
        .isEqualTo(Limit.WRITES_PER_HOUR);
    Async.every(
        500,
        () ->
            storage
                .sync()
                .failNextWrite("This request exceeds the MAX_WRITE_OPERATIONS_PER_MINUTE quota."));
    clock.advance(Duration.ofMillis(500));
    assertThat(fails(QuotaExceededException.class, () -> SYNCED.set("new")).limit())
        .isEqualTo(Limit.WRITES_PER_MINUTE);
    assertThat(SYNCED.get()).isEqualTo("old");
  }

  @Test
  void aPolicyIsReadValidatedAndWatched() {
    ReadableValue<Integer> limit = Store.managed().value("limit", Codecs.INT, 5);
    List<Integer> seen = new ArrayList<>();
    limit.watch(change -> seen.add(change.current()));
    storage.managed().set("limit", JsonValue.of(9));
    assertThat(limit.get()).isEqualTo(9);
    assertThat(seen).containsExactly(9);
    storage.managed().set("name", JsonValue.of(9));
    assertThatThrownBy(Store.managed().optional("name", Codecs.STRING)::get)
        .isInstanceOf(UnreadableValueException.class);
  }

  @Test
  void unlimitedStorageLiftsTheQuota() {
    storage.grantUnlimitedStorage();
    Store.local().value("big", Codecs.STRING, "").set("x".repeat(11_000_000));
    assertThat(Store.local().usage()).isEqualTo(new Usage(11_000_005, Long.MAX_VALUE));
  }

  private <T> List<T> inFourContexts(Async.Task<T> task) {
    return inAll(
        List.of(
            worker,
            contexts.openPage(),
            contexts.openPage(),
            contexts.openTab("https://example.test/")),
        task);
  }

  private static <T> List<T> inAll(List<InMemoryContext> contexts, Async.Task<T> task) {
    return Promise.all(
            contexts.stream().map(context -> Async.start(() -> context.call(task))).toList())
        .await();
  }
}
