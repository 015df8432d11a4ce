package dev.samovar.tests.plugin.behaviour;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Suspension from every kind of place, which a release build leaves to generators. */
final class AwaitProbes {
  private static final class Slow {
    static final int FIRST = later(10);
    final int second;

    Slow() {
      second = later(FIRST + 1);
    }
  }

  private record Key(int number) {
    @Override
    public String toString() {
      return "key " + later(number);
    }
  }

  private AwaitProbes() {}

  static void run(Transcript out) {
    out.add("order of operands", later(1) - later(2) * later(3) + "" + (later(0) > 0 && fail()));
    out.add("initialiser and constructor", new Slow().second + new Slow().second);
    out.add("recursion", factorial(5));
    out.add("through the JDK", List.of(new Key(1), new Key(2)));
    out.add("stream", Stream.of(1, 2).map(n -> "#" + later(n)).collect(Collectors.joining()));
    for (IntSupplier either : List.<IntSupplier>of(() -> 1, () -> later(2))) {
      out.add("one of two waits", either.getAsInt());
    }
    out.add("finally", throughFinally());
    out.add("locked", locked());
    out.addFailure("failure after waiting", () -> out.add("never", later(1) > 0 && fail()));
    out.addFailure("failed promise", () -> Async.start(AwaitProbes::fail).await());
    List<String> steps = new ArrayList<>();
    List<Promise<Integer>> fibres = new ArrayList<>();
    for (String name : List.of("a", "b")) {
      fibres.add(
          Async.start(
              () -> {
                steps.add(name + " starts");
                int number = later(name.length());
                steps.add(name + " ends");
                return number;
              }));
      steps.add("after " + name);
    }
    out.add("fibres", Promise.all(fibres).await() + " " + steps);
  }

  private static int later(int number) {
    Async.sleep(0);
    return number;
  }

  private static boolean fail() {
    Async.sleep(0);
    throw new IllegalStateException();
  }

  private static long factorial(int n) {
    return n <= 1 ? later(1) : factorial(n - 1) * later(n);
  }

  private static synchronized int locked() {
    synchronized (AwaitProbes.class) {
      return later(3);
    }
  }

  private static String throughFinally() {
    StringBuilder trail = new StringBuilder();
    for (int i = 0; i < 3; i++) {
      try {
        if (later(i) == 0) {
          continue;
        }
        trail.append(i == 1 && fail());
      } catch (IllegalStateException e) {
        trail.append("caught ").append(later(i));
      } finally {
        trail.append('<').append(later(i)).append('>');
      }
    }
    return trail.toString();
  }
}
