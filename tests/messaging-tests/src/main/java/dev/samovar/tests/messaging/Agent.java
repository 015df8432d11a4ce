package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import dev.samovar.codec.Codecs;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Messaging;
import dev.samovar.messaging.Sender;
import dev.samovar.messaging.Topic;
import dev.samovar.messaging.internal.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The program of one context, the same in the browser and on the JVM. A test cannot run Java inside
 * a real context, so it sends a {@link Command} to the agent there, and gets an {@link Outcome}.
 */
final class Agent {
  private final String name;
  private final Journal journal = Journal.empty();
  private final Cancellation cancellation = new Cancellation();
  private final List<Promise<Outcome>> begun = new ArrayList<>();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Traffic traffic = new Traffic();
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
      agent.subscribe(TopicName.PRIVATE);
      agent.subscribe(TopicName.DOOR);
      Topics.OPEN.relay();
    }
    Messaging.onExtensionReloaded(() -> agent.journal.events().add(Journal.Event.RELOADED));
    return agent;
  }

  /** Takes the JSON of a command, and returns that of its outcome. */
  String obey(String json) {
    Command command = CommandCodec.INSTANCE.parse(json);
    return OutcomeCodec.INSTANCE.stringify(Outcome.of(() -> answer(command)));
  }

  private JsonValue answer(Command command) throws AlreadySaved {
    return switch (command.verb()) {
      case CALL -> call(command);
      case BEGIN -> begin(command);
      case OUTCOME -> outcomeIfOver(begun.get(command.number()));
      case JOURNAL -> JournalCodec.INSTANCE.encode(journal);
      case HELD -> JsonValue.of(Endpoint.current().held());
      case FLOOD -> JsonValue.of(Traffic.flood(command.number()));
      case STOP_TRAFFIC -> Codecs.list(Traffic_SentCodec.INSTANCE).encode(traffic.stop());
      default -> {
        act(command);
        yield JsonValue.NULL;
      }
    };
  }

  private void act(Command command) {
    switch (command.verb()) {
      case CANCEL -> cancellation.cancel();
      case SERVE -> serve();
      case STOP_SERVING -> Objects.requireNonNull(serving).close();
      case SUBSCRIBE -> subscribe(command.argument(0, TopicNameCodec.INSTANCE));
      case UNSUBSCRIBE -> subscriptions.forEach(Subscription::close);
      case PUBLISH ->
          command
              .argument(0, TopicNameCodec.INSTANCE)
              .topic()
              .publish(Note.titled(command.argument(1, Codecs.STRING)));
      case COUNT_RUNS -> Topics.RUNS.subscribe(journal.runs()::add);
      case START_TRAFFIC -> traffic.start(command.number());
      case SET_MAX_LENGTH -> Messaging.setMaxMessageLength(command.number());
      case SET_MAX_NESTING -> Messaging.setMaxNesting(command.number());
      case SET_MAX_CALLS -> Messaging.setMaxCallsInFlight(command.number());
      default -> throw new IllegalArgumentException(command.verb().name());
    }
  }

  private JsonValue call(Command command) throws AlreadySaved {
    return command.argument(0, InvocationCodec.INSTANCE).make(cancellation);
  }

  /** Starts a call, and returns the number by which to ask for its outcome. */
  private JsonValue begin(Command command) {
    begun.add(Async.start(() -> Outcome.of(() -> call(command))));
    return JsonValue.of(begun.size() - 1);
  }

  private static JsonValue outcomeIfOver(Promise<Outcome> call) {
    return call.isDone() ? OutcomeCodec.INSTANCE.encode(call.await()) : JsonValue.NULL;
  }

  private void serve() {
    serving = ProbeRpc.serve(new Handlers(name, journal));
  }

  private void subscribe(TopicName topic) {
    Topic.Subscriber<Note> record =
        note ->
            journal.heard().add(new Journal.Heard(topic, note.title(), Sender.current().caller()));
    subscriptions.add(topic.topic().subscribe(record));
  }
}
