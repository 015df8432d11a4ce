package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.OTHER;
import static dev.samovar.tests.storage.Shared.SECRET;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchException;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.storage.StorageException;
import dev.samovar.storage.Store;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nobody blocks the others for ever, and nobody starves. Times are on the virtual clock. */
@InMemoryExtension
class InMemoryLockTest {
  private final InMemoryStorage storage;
  private final InMemoryContext page;
  private final InMemoryContext script;

  InMemoryLockTest(InMemoryStorage storage, InMemoryMessaging contexts) {
    this.storage = storage;
    storage.setLatency(1);
    contexts.startWorker(Shared::open);
    page = contexts.openPage();
    script = contexts.openTab("https://example.test/");
  }

  static IntStream moments() {
    return IntStream.range(0, 6);
  }

  @ParameterizedTest
  @MethodSource("moments")
  void aPageFrozenAtAnyMomentOfAnUpdateBlocksNobodyAndLosesNothing(int moment) throws Exception {
    Subscription frozen = freezeAfter(page, moment);
    Promise<Integer> own = start(page, () -> COUNT.update(n -> n + 1));
    Async.sleep(moment + 1);
    assertThat(millisOf(() -> COUNT.update(n -> n + 10))).isLessThan(14_000);
    frozen.close();
    own.await();
    assertThat(COUNT.get()).isEqualTo(11);
  }

  @Test
  void aTransactionThatHasLostTheLockFailsAndWritesNothing() throws Exception {
    Subscription frozen = freezeAfter(page, 50);
    Promise<Integer> own = start(page, () -> COUNT.update(n -> slowly(100, n + 1)));
    Async.sleep(60);
    assertThat(millisOf(() -> COUNT.set(10))).isBetween(10_000.0, 14_000.0);
    frozen.close();
    assertThatThrownBy(own::await).hasMessageContaining("was undone");
    assertThat(COUNT.get()).isEqualTo(10);
  }

  @Test
  void aLongTransactionThatKeepsWorkingIsNotDisturbed() {
    Promise<Integer> busy = start(page, () -> busyFor(25));
    Async.sleep(100);
    OTHER.set(1);
    assertThat(busy.await()).isEqualTo(25);
    assertThat(busyFor(300)).as("with nobody waiting").isEqualTo(325);
  }

  @Test
  void anEndlessTransactionIsUndoneForAWaiterHereOrElsewhere() throws Exception {
    for (boolean here : List.of(true, false)) {
      Promise<Integer> endless = start(page, () -> busyFor(Integer.MAX_VALUE));
      Async.sleep(100);
      Async.Action write = () -> OTHER.update(n -> n + 1);
      assertThat(millisOf(here ? () -> page.run(write) : write)).isBetween(29_000.0, 33_000.0);
      assertThatThrownBy(endless::await).hasMessageContaining("30 s");
    }
    assertThat(List.of(COUNT.get(), OTHER.get())).containsExactly(0, 2);
  }

  @Test
  void aTimerThatItsOwnTransactionWaitsForIsToldOfTheTimeout() {
    Deferred<Exception> refusal = new Deferred<>();
    assertThatThrownBy(
            () ->
                COUNT.update(
                    n -> {
                      Async.after(20, () -> refusal.resolve(catchException(() -> OTHER.set(1))));
                      refusal.promise().await();
                      return 1;
                    }))
        .hasMessageContaining("waited 10 s");
    assertThat(refusal.promise().await()).hasMessageContainingAll("waited 10 s", "timers");
    assertThat(storage.local().getAll()).isEmpty();
  }

  @Test
  void aRowOfSlowUpdatesLetsOthersInBetween() throws Exception {
    Promise<Boolean> row =
        start(
            page,
            () -> {
              Check.atOnce(20, i -> COUNT.update(n -> slowly(4000, n + 1)));
              return true;
            });
    Async.sleep(100);
    assertThat(millisOf(() -> OTHER.set(1))).isLessThan(5000);
    row.await();
    assertThat(COUNT.get()).isEqualTo(20);
  }

  @Test
  void aWriterThatWaitsOutSyncsRateKeepsTheLock() {
    Subscription refusing =
        Async.every(100, () -> storage.sync().failNextWrite("MAX_WRITE_OPERATIONS_PER_MINUTE"));
    Async.sleep(200);
    Async.after(25_000, refusing::close);
    Promise<String> first = start(page, () -> SYNCED.update(text -> text + "a"));
    Async.sleep(100);
    assertThat(SYNCED.update(text -> text + "b")).isEqualTo("ab");
    assertThat(first.await()).isEqualTo("a");
  }

  @Test
  void aSlowBackEndStillWrites() {
    storage.setLatency(3000);
    Promise<Integer> other = start(page, () -> COUNT.update(n -> n + 1));
    COUNT.update(n -> n + 1);
    other.await();
    assertThat(COUNT.get()).isEqualTo(2);
  }

  @Test
  void aContentScriptGetsItsTurnBesideABusyPage() throws Exception {
    keepUpdating();
    assertThat(millisOf(() -> script.run(() -> COUNT.update(n -> n - 1_000_000)))).isLessThan(300);
    assertThat(COUNT.get()).isNegative();
    assertThat(
            millisOf(
                () -> script.run(() -> Store.local().transaction(() -> COUNT.get() + OTHER.get()))))
        .isLessThan(300);
    assertThat(millisOf(() -> SECRET.set(1))).as("the lock is free again").isLessThan(100);
  }

  @Test
  void moreContentScriptsThanCanReserveAllGetTheirTurns(InMemoryMessaging contexts) {
    Promise.all(
            IntStream.range(0, 40)
                .mapToObj(tab -> contexts.openTab("https://example.test/" + tab))
                .map(tab -> start(tab, () -> COUNT.update(n -> slowly(5, n + 1))))
                .toList())
        .await();
    assertThat(COUNT.get()).isEqualTo(40);
  }

  @Test
  void aContentScriptThatIsTooSlowToWinFailsWithAdvice() throws Exception {
    keepUpdating();
    double start = Async.now();
    assertThatThrownBy(() -> script.run(() -> COUNT.update(n -> slowly(5200, -1))))
        .isInstanceOf(StorageException.class)
        .hasMessageContainingAll("\"count\"", "kept changing", "service");
    assertThat(Async.now() - start).isLessThan(30_000);
    assertThat(COUNT.get()).isPositive();
  }

  @Test
  void aContentScriptFrozenInItsTurnBlocksNobodyForLong() throws Exception {
    int[] runs = {0};
    Subscription frozen = freezeAfter(script, 150);
    Promise<Integer> own = start(script, () -> COUNT.update(n -> slowly(100, n + ++runs[0])));
    Async.sleep(50);
    COUNT.set(10);
    Async.sleep(110);
    assertThat(millisOf(() -> COUNT.set(20))).isBetween(4000.0, 5100.0);
    frozen.close();
    assertThat(own.await()).isEqualTo(23);
  }

  private void keepUpdating() throws Exception {
    page.run(
        () ->
            Async.run(
                () -> {
                  while (true) {
                    COUNT.update(n -> n + 1);
                  }
                }));
    Async.sleep(10);
  }

  private static int busyFor(int seconds) {
    return Store.local()
        .transaction(
            () -> {
              for (int i = 0; i < seconds; i++) {
                Async.sleep(1000);
                COUNT.update(n -> n + 1);
              }
              return COUNT.get();
            });
  }

  private static int slowly(int millis, int result) {
    Async.sleep(millis);
    return result;
  }

  private static Subscription freezeAfter(InMemoryContext context, int millis) throws Exception {
    Object identity = context.call(() -> Fibres.local(JvmLoop.CONTEXT));
    Promise<Subscription> frozen =
        Async.start(
            () -> {
              Async.sleep(millis);
              return JvmLoop.current().freeze(identity);
            });
    return () -> frozen.await().close();
  }

  private static <T> Promise<T> start(InMemoryContext context, Async.Task<T> task) {
    return Async.start(() -> context.call(task));
  }

  private static double millisOf(Async.Action action) throws Exception {
    double start = Async.now();
    action.run();
    return Async.now() - start;
  }
}
