package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.tabs.CreateProperties;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.chrome.tabs.TabStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a scenario: its checks, and what to tidy afterwards. */
final class Trial implements AutoCloseable {
  /** Less than the test kit's patience, so that the failure that shows is the telling one. */
  static final int PATIENCE = 50_000;

  private final String server;
  private final List<Subscription> cleanUps = new ArrayList<>();
  private int checks;

  Trial(String server) {
    this.server = server;
  }

  /** Returns the URL of a path on the test's server. */
  String url(String path) {
    return server + path;
  }

  void equal(@Nullable Object actual, @Nullable Object expected) {
    that(Objects.equals(actual, expected), "expected <" + expected + "> but was <" + actual + ">");
  }

  void contains(@Nullable String actual, String part) {
    that(actual != null && actual.contains(part), "expected <" + part + "> in <" + actual + ">");
  }

  void that(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
    checks++;
  }

  /** Returns the exception that the action must throw. */
  <E extends Exception> E fails(Class<E> type, Async.Action action) {
    try {
      action.run();
    } catch (Exception failure) {
      that(type.isInstance(failure), "expected another exception than " + failure);
      return type.cast(failure);
    }
    throw new AssertionError("expected an exception");
  }

  /** Waits for a state of which no event tells. */
  void eventually(Supplier<? extends @Nullable Object> actual, @Nullable Object expected) {
    double end = Async.now() + PATIENCE;
    while (!Objects.equals(actual.get(), expected) && Async.now() < end) {
      Async.sleep(20);
    }
    equal(actual.get(), expected);
  }

  /** Closes the subscription when the scenario ends. */
  void closing(Subscription subscription) {
    cleanUps.add(subscription);
  }

  /** Opens a tab on the test's server until the scenario ends, and returns its id once it loads. */
  int openTab(String path) {
    Tab tab = Chrome.tabs().create(CreateProperties.create().url(url(path))).await();
    int id = requireNonNull(tab.id());
    closing(() -> close(id));
    eventually(() -> Chrome.tabs().get(id).await().status(), TabStatus.COMPLETE);
    checks--;
    return id;
  }

  private static void close(int tab) {
    Chrome.tabs().remove(tab).then(closed -> true).recover(closedAlready -> false).await();
  }

  int checks() {
    return checks;
  }

  @Override
  public void close() {
    cleanUps.forEach(Subscription::close);
  }
}
