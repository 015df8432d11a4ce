package dev.samovar.tests.core;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Promises, fibres and timers. */
final class AsyncScenarios {
  private AsyncScenarios() {}

  static boolean run(String name, Trace trace) {
    switch (name) {
      case "start" -> start(trace);
      case "waiters" -> waiters(trace);
      case "failures" -> failures(trace);
      case "chain" -> chain(trace);
      case "all" -> all(trace);
      case "timeout" -> timeout(trace);
      case "timers" -> timers(trace);
      case "locals" -> locals(trace);
      case "many" -> many(trace);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void start(Trace trace) {
    Promise<Integer> outer =
        Async.start(
            () -> {
              trace.add("outer starts");
              Promise<Integer> inner =
                  Async.start(
                      () -> {
                        trace.add("inner starts");
                        Async.sleep(1);
                        return 20;
                      });
              trace.add("outer goes on");
              return inner.await() + 1;
            });
    trace.add("done: " + outer.isDone());
    trace.add(outer.await() * 2);
    trace.add("done: " + outer.isDone());
  }

  private static void waiters(Trace trace) {
    Deferred<String> gate = new Deferred<>();
    List<Promise<?>> waiting = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      waiting.add(Async.run(() -> trace.add(name + gate.promise().await())));
    }
    gate.resolve("1");
    gate.resolve("2");
    gate.reject(new IllegalStateException("too late"));
    trace.add("resolved");
    Promise.all(waiting).await();
  }

  private static void failures(Trace trace) {
    trace.addFailure(() -> failLater(new IllegalStateException("unchecked")).await());
    trace.addFailure(() -> failLater(new IOException("checked")).await());
    trace.addFailure(() -> failLater(new IOException("checked")).await(IOException.class));
    trace.addFailure(
        () -> failLater(new IOException("passed on")).then(s -> s).await(IOException.class));
  }

  private static void chain(Trace trace) {
    trace.add(later(1, "a").then(s -> s + later(1, "b").await()).then(String::length).await());
    trace.add(failLater(new IOException("gone")).recover(e -> "saw " + e.getMessage()).await());
    trace.add(later(1, "kept").recover(e -> "replaced").await());
    trace.add(
        failLater(new IllegalStateException("x"))
            .recover(IOException.class, e -> "wrong handler")
            .recover(IllegalStateException.class, e -> "right handler")
            .await());
  }

  private static void all(Trace trace) {
    trace.add(Promise.all(List.of(later(9, "a"), later(1, "b"), Promise.resolved("c"))).await());
    trace.add(Promise.all(List.<Promise<String>>of()).await());
    Promise<String> never = new Deferred<String>().promise();
    trace.addFailure(
        () -> Promise.all(List.of(never, failLater(new IllegalStateException("one")))).await());
  }

  private static void timeout(Trace trace) {
    trace.addFailure(() -> new Deferred<String>().promise().timeout(5).await());
    trace.add(later(1, "in time").timeout(60_000).await());
    trace.addFailure(() -> failLater(new IllegalStateException("own")).timeout(60_000).await());
  }

  private static void timers(Trace trace) {
    Async.after(1, () -> trace.add("cancelled timer")).close();
    Deferred<String> enough = new Deferred<>();
    int[] runs = {0};
    Subscription repeating =
        Async.every(
            1,
            () -> {
              int run = ++runs[0];
              trace.add("begin " + run);
              Async.sleep(5);
              trace.add("end " + run);
              if (run == 2) {
                enough.resolve("stop");
              }
            });
    trace.add(enough.promise().await());
    repeating.close();
    // Timers fire in order, so a further run would come before this one.
    trace.add(later(20, "quiet").await());
  }

  private static void locals(Trace trace) {
    Object key = new Object();
    Fibres.setLocal(key, "parent");
    Promise<?> child =
        Async.run(
            () -> {
              trace.add(Fibres.local(key));
              Fibres.setLocal(key, "child");
              Async.sleep(1);
              trace.add(Fibres.local(key));
            });
    trace.add(Fibres.local(key));
    child.await();
    Deferred<String> fromTimer = new Deferred<>();
    Async.after(1, () -> fromTimer.resolve("timer sees " + Fibres.local(key)));
    trace.add(fromTimer.promise().await());
    trace.add(Fibres.local(key));
  }

  private static void many(Trace trace) {
    List<Promise<Integer>> parts = new ArrayList<>();
    for (int i = 1; i <= 500; i++) {
      parts.add(later(i % 3, i));
    }
    int sum = 0;
    for (int part : Promise.all(parts).await()) {
      sum += part;
    }
    trace.add(sum);
  }

  private static <T> Promise<T> later(int millis, T value) {
    return Async.start(
        () -> {
          Async.sleep(millis);
          return value;
        });
  }

  private static Promise<String> failLater(Exception failure) {
    return Async.start(
        () -> {
          Async.sleep(1);
          throw failure;
        });
  }
}
