package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.CallCancelledException;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.InvalidMessageException;
import dev.samovar.messaging.UnknownMethodException;
import java.util.ArrayList;
import java.util.List;

/** Makes many calls to the worker at once. */
final class Traffic {
  private static final int LANES = 4;
  private static final int FLOOD_LANES = 50;

  private final List<Sent> sent = new ArrayList<>();
  private final List<Promise<?>> lanes = new ArrayList<>();
  private boolean stopping;
  private int next;

  /** One call, which asked to have its number returned. */
  @Json
  record Sent(int number, boolean idempotent, Outcome outcome) {}

  /** Keeps a few calls in flight until {@link #stop}, and numbers them from {@code first}. */
  void start(int first) {
    next = first;
    for (int i = 0; i < LANES; i++) {
      lanes.add(Async.run(this::callUntilStopped));
    }
  }

  private void callUntilStopped() {
    Probe probe = ProbeRpc.inWorker();
    while (!stopping) {
      int number = next++;
      int millis = 5 + number % 7 * 10;
      boolean idempotent = number % 2 == 0;
      Outcome outcome =
          Outcome.of(
              () ->
                  JsonValue.of(
                      idempotent ? probe.again(number, millis) : probe.once(number, millis)));
      sent.add(new Sent(number, idempotent, outcome));
    }
  }

  /** Waits for the calls in flight, and returns all that were made. */
  List<Sent> stop() {
    stopping = true;
    Promise.all(lanes).await();
    return sent;
  }

  /** Makes calls that end in each of the common ways, and returns how many ended as they should. */
  static int flood(int calls) {
    List<Promise<Integer>> lanes = new ArrayList<>();
    for (int lane = 0; lane < FLOOD_LANES; lane++) {
      lanes.add(Async.start(() -> countCorrect(calls / FLOOD_LANES)));
    }
    int correct = 0;
    for (Promise<Integer> lane : lanes) {
      correct += lane.await();
    }
    return correct;
  }

  private static int countCorrect(int calls) {
    int correct = 0;
    for (int number = 0; number < calls; number++) {
      correct += endsCorrectly(number) ? 1 : 0;
    }
    return correct;
  }

  private static boolean endsCorrectly(int number) {
    Probe probe = ProbeRpc.inWorker();
    return switch (number % 20) {
      case 0 -> probe.count(2, report -> {}) == 2;
      case 1 -> fails(AlreadySaved.class, () -> probe.save(Note.titled("twin"), 1));
      case 2 -> fails(UnknownMethodException.class, () -> OldProbeRpc.inWorker().removed());
      case 3 -> fails(InvalidMessageException.class, () -> OldProbeRpc.inWorker().save("tea"));
      case 4 -> {
        Cancellation cancellation = new Cancellation();
        Async.after(0, cancellation::cancel);
        yield fails(CallCancelledException.class, () -> probe.hang(cancellation));
      }
      default -> probe.echo(JsonValue.of(number)).asInt() == number;
    };
  }

  private static boolean fails(Class<? extends Exception> expected, Async.Action call) {
    try {
      call.run();
      return false;
    } catch (Exception e) {
      return expected.isInstance(e);
    }
  }
}
