package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.entry.Check;
import dev.samovar.entry.SuppressCheck;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.InvalidMessageException;
import java.util.ArrayList;
import java.util.List;

/** Makes calls on a test's command, and puts what comes of each in words. */
final class Calls {
  private final Cancellation cancellation = new Cancellation();

  /** Returns "ok" and the result, or the exception's class and message. */
  static String outcome(Async.Task<String> call) {
    try {
      return "ok " + call.call();
    } catch (AlreadySaved e) {
      return "AlreadySaved " + e.existing().tags() + ": " + e.getMessage();
    } catch (InvalidMessageException e) {
      return "InvalidMessageException " + e.violations();
    } catch (Exception e) {
      String type = e.getClass().getName();
      return type.substring(type.lastIndexOf('.') + 1) + " " + e.getMessage();
    }
  }

  /** Takes "worker", "offscreen", a tab's id, or a tab's and a frame's with a slash between. */
  @SuppressCheck(Check.CONTEXT) // Contexts that cannot reach a tab are to try it too.
  static Probe at(String route) {
    int slash = route.indexOf('/');
    if (slash >= 0) {
      return ProbeRpc.inFrame(
          Integer.parseInt(route.substring(0, slash)),
          Integer.parseInt(route.substring(slash + 1)));
    }
    return switch (route) {
      case "worker" -> ProbeRpc.inWorker();
      case "offscreen" -> ProbeRpc.inOffscreen();
      default -> ProbeRpc.inTab(Integer.parseInt(route));
    };
  }

  void cancel() {
    cancellation.cancel();
  }

  String call(String route, String method, JsonValue first, JsonValue second) {
    return outcome(() -> invoke(at(route), method, first, second));
  }

  private String invoke(Probe probe, String method, JsonValue first, JsonValue second)
      throws AlreadySaved {
    List<Object> reports = new ArrayList<>();
    switch (method) {
      case "who" -> reports.add(probe.who());
      case "save" ->
          reports.add(probe.save(new Note(first.asString(), List.of(), null), second.asInt()));
      case "echo" -> reports.add(probe.echo(first));
      case "crash" -> probe.crash();
      case "blank" -> probe.blank();
      case "hang" -> probe.hang(cancellation);
      case "overrun" -> probe.overrun();
      case "count" -> reports.add("=" + probe.count(first.asInt(), reports::add));
      case "text" -> reports.add(probe.text(first.asInt()).length());
      case "once" -> reports.add(probe.once(first.asInt(), second.asInt()));
      case "again" -> reports.add(probe.again(first.asInt(), second.asInt()));
      case "greet" -> reports.add(probe.greet());
      case "old removed" -> OldProbeRpc.inWorker().removed();
      case "old who" -> OldProbeRpc.inWorker().who();
      case "old save" -> OldProbeRpc.inWorker().save("tea");
      case "old count" -> OldProbeRpc.inWorker().count(3, reports::add);
      case "unserved" -> UnservedRpc.inWorker().anything();
      default -> throw new IllegalArgumentException(method);
    }
    return reports.size() == 1 ? reports.get(0).toString() : reports.toString();
  }
}
