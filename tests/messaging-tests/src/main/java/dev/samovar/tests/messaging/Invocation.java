package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Cancellation;
import java.util.ArrayList;
import java.util.List;

/** A call for an {@link Agent} to make. The test's {@code Calls} has a typed factory for each. */
@Json
record Invocation(Target target, Method method, List<JsonValue> arguments) {
  /** The methods of {@link Probe}, and then those of {@link OldProbe} and {@link Unserved}. */
  enum Method {
    WHO,
    SAVE,
    ECHO,
    CRASH,
    BLANK,
    HANG,
    OVERRUN,
    STICK,
    COUNT,
    TEXT,
    ONCE,
    AGAIN,
    GREET,
    OLD_REMOVED,
    OLD_WHO,
    OLD_SAVE,
    OLD_COUNT,
    UNSERVED
  }

  /** What {@link Probe#count} returned, and the reports that had come by then. */
  @Json
  record Counted(List<Integer> reports, int result) {}

  /** Makes the call, and returns its result or JSON's null. */
  JsonValue make(Cancellation cancellation) throws AlreadySaved {
    Probe probe = target.client();
    return switch (method) {
      case WHO -> WhoCodec.INSTANCE.encode(probe.who());
      case SAVE -> JsonValue.of(probe.save(Note.titled(arguments.get(0).asString()), number(1)));
      case ECHO -> probe.echo(arguments.get(0));
      case CRASH -> noResult(probe::crash);
      case BLANK -> JsonValue.of(probe.blank());
      case HANG -> noResult(() -> probe.hang(cancellation));
      case OVERRUN -> noResult(probe::overrun);
      case STICK -> noResult(() -> probe.stick(report -> {}, cancellation));
      case COUNT -> count(probe);
      case TEXT -> JsonValue.of(probe.text(number(0)).length());
      case ONCE -> JsonValue.of(probe.once(number(0), number(1)));
      case AGAIN -> JsonValue.of(probe.again(number(0), number(1)));
      case GREET -> GreetingCodec.INSTANCE.encode(probe.greet());
      case OLD_REMOVED -> noResult(() -> OldProbeRpc.inWorker().removed());
      case OLD_WHO -> JsonValue.of(OldProbeRpc.inWorker().who());
      case OLD_SAVE -> JsonValue.of(OldProbeRpc.inWorker().save("tea"));
      case OLD_COUNT -> JsonValue.of(OldProbeRpc.inWorker().count(3, report -> {}));
      case UNSERVED -> noResult(() -> UnservedRpc.inWorker().anything());
    };
  }

  private JsonValue count(Probe probe) {
    List<Integer> reports = new ArrayList<>();
    int result = probe.count(number(0), reports::add);
    return Invocation_CountedCodec.INSTANCE.encode(new Counted(reports, result));
  }

  private int number(int index) {
    return arguments.get(index).asInt();
  }

  private static JsonValue noResult(Runnable call) {
    call.run();
    return JsonValue.NULL;
  }
}
