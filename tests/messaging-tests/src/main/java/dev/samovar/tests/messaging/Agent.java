package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Messaging;
import dev.samovar.messaging.Sender;
import dev.samovar.messaging.internal.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The program of one context, in the browser and on the JVM: it serves, and obeys a test. */
final class Agent {
  private final List<String> journal = new ArrayList<>();
  private final List<String> runs = new ArrayList<>();
  private final List<String> finished = new ArrayList<>();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Calls calls = new Calls();
  private final Traffic traffic = new Traffic();
  private final String name;
  private @Nullable Subscription serving;

  private Agent(String name) {
    this.name = name;
  }

  /** The worker and the offscreen document serve at once; the others when they are told to. */
  static Agent start(String name) {
    Agent agent = new Agent(name);
    if (name.equals("worker") || name.equals("offscreen")) {
      agent.serve();
    }
    if (name.equals("worker")) {
      agent.subscribe("private");
      agent.subscribe("door");
      Topics.OPEN.relay();
    }
    Messaging.onExtensionReloaded(() -> agent.journal.add("reloaded"));
    return agent;
  }

  /** Runs a command, which is an array that starts with a verb. Lists come back as lines. */
  String obey(JsonValue command) {
    JsonValue first = command.get(1);
    return switch (command.get(0).asString()) {
      case "call" -> call(command);
      case "journal" -> String.join("\n", journal);
      case "runs" -> String.join("\n", runs);
      case "finished" -> String.join("\n", finished);
      case "held" -> "" + Endpoint.current().held();
      case "flood" -> "" + Traffic.flood(first.asInt());
      case "stop traffic" -> String.join("\n", traffic.stop());
      default -> Calls.outcome(() -> act(command, first));
    };
  }

  private String act(JsonValue command, JsonValue first) {
    switch (command.get(0).asString()) {
      case "begin" -> Async.run(() -> finished.add(call(command)));
      case "cancel" -> calls.cancel();
      case "serve" -> serve();
      case "stop serving" -> Objects.requireNonNull(serving).close();
      case "subscribe" -> subscribe(first.asString());
      case "unsubscribe" -> subscriptions.forEach(Subscription::close);
      case "publish" ->
          Topics.named(first.asString())
              .publish(new Note(command.get(2).asString(), List.of(), null));
      case "count runs" -> Topics.RUNS.subscribe(number -> runs.add("" + number));
      case "start traffic" -> traffic.start(first.asInt());
      case "max length" -> Messaging.setMaxMessageLength(first.asInt());
      case "max nesting" -> Messaging.setMaxNesting(first.asInt());
      case "max calls" -> Messaging.setMaxCallsInFlight(first.asInt());
      default -> throw new IllegalArgumentException(command.toString());
    }
    return "";
  }

  private String call(JsonValue command) {
    return calls.call(
        command.get(1).asString(), command.get(2).asString(), command.get(3), command.get(4));
  }

  private void serve() {
    serving = ProbeRpc.serve(new Handlers(name, journal));
  }

  private void subscribe(String topic) {
    subscriptions.add(
        Topics.named(topic)
            .subscribe(
                note -> journal.add(topic + " " + note.title() + " " + Sender.current().caller())));
  }
}
