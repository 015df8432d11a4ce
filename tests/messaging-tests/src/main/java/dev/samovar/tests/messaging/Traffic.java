package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Cancellation;
import java.util.ArrayList;
import java.util.List;

/** Keeps several calls to the worker in flight. */
final class Traffic {
  private static final int LANES = 4;

  private final List<String> outcomes = new ArrayList<>();
  private final List<Promise<Boolean>> lanes = new ArrayList<>();
  private boolean stopping;
  private int next;

  /** Numbers the calls from {@code first}. The even ones may be repeated. */
  void start(int first) {
    next = first;
    for (int i = 0; i < LANES; i++) {
      lanes.add(Async.start(this::drive));
    }
  }

  private boolean drive() {
    Probe probe = ProbeRpc.inWorker();
    while (!stopping) {
      int number = next++;
      int millis = 5 + number % 7 * 10;
      String outcome =
          Calls.outcome(
              () ->
                  ""
                      + (number % 2 == 0
                          ? probe.again(number, millis)
                          : probe.once(number, millis)));
      outcomes.add(number + " " + outcome);
    }
    return true;
  }

  /** Waits for the calls in flight, and returns each call's number and outcome. */
  List<String> stop() {
    stopping = true;
    Promise.all(lanes).await();
    return outcomes;
  }

  /** Makes calls that end in each of the common ways, and returns how many ended as they should. */
  static int flood(int calls) {
    int width = 50;
    int[] correct = {0};
    List<Promise<?>> lanes = new ArrayList<>();
    for (int lane = 0; lane < width; lane++) {
      lanes.add(
          Async.run(
              () -> {
                for (int i = 0; i < calls / width; i++) {
                  boolean right = endsRightly(i);
                  correct[0] += right ? 1 : 0;
                }
              }));
    }
    Promise.all(lanes).await();
    return correct[0];
  }

  private static boolean endsRightly(int number) {
    Probe probe = ProbeRpc.inWorker();
    return switch (number % 20) {
      case 0 -> probe.count(2, report -> {}) == 2;
      case 1 -> ends("AlreadySaved", () -> probe.save(new Note("twin", List.of(), null), 1));
      case 2 -> ends("UnknownMethodException", () -> OldProbeRpc.inWorker().removed());
      case 3 -> ends("InvalidMessageException", () -> OldProbeRpc.inWorker().save("tea"));
      case 4 -> {
        Cancellation cancellation = new Cancellation();
        Async.after(0, cancellation::cancel);
        yield ends("CallCancelledException", () -> probe.hang(cancellation));
      }
      default -> probe.echo(JsonValue.of(number)).asInt() == number;
    };
  }

  private static boolean ends(String exception, Async.Action call) {
    return Calls.outcome(
            () -> {
              call.run();
              return "";
            })
        .startsWith(exception);
  }
}
