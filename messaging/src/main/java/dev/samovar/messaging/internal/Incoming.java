package dev.samovar.messaging.internal;

import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.Codec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One call on the side that serves it. Generated code takes it through {@link #is}, {@link #admit},
 * {@link #argument}, {@link #start} and {@link #reply}. The first answer is the only one sent.
 */
public final class Incoming {
  final Link link;

  private final Endpoint endpoint;
  private final @Nullable Node message;
  private final Fields arguments;
  private int othersRunning;
  private int deadline;
  private boolean answered;
  private boolean cancelled;
  private @Nullable Cancellation cancellation;
  private @Nullable Watchdog watchdog;

  Incoming(Endpoint endpoint, Link link, @Nullable Node message) {
    this.endpoint = endpoint;
    this.link = link;
    this.message = message;
    arguments = new Fields(Wire.get(message, "args"));
  }

  /** Returns the call or topic message that this fibre is handling. */
  public static @Nullable Incoming current() {
    // An implementation can be unit-tested with no transport at all.
    return Platform.isBrowser() || Simulation.isInstalled()
        ? (Incoming) Fibres.local(Endpoint.current())
        : null;
  }

  void makeCurrent() {
    Fibres.setLocal(endpoint, this);
  }

  /** Starts the handler before returning, so that a user gesture reaches it. */
  void run(@Nullable Dispatcher service, Chain<Incoming> running) {
    for (Chain<Incoming> other = running.next; other.value != null; other = other.next) {
      if (other.value.link == link || other.value.link.caller().equals(link.caller())) {
        othersRunning++;
      }
    }
    Chain<Incoming> entry = running.add(this);
    Fibres.start(
        () -> {
          makeCurrent();
          try {
            if (service != null) {
              service.dispatch(this);
            }
          } catch (Throwable error) {
            crash(error);
          }
          end(service, entry);
        });
    if (entry.value != null) {
      watchdog = new Watchdog(endpoint.transport, deadline, () -> cancel(Wire.TIMEOUT));
    }
  }

  private void crash(Throwable thrown) {
    Fibres.report(thrown);
    Node error = Wire.error(Wire.FAILED);
    if (link.kind == Link.EXTENSION) {
      Wire.put(error, "type", thrown.getClass().getName());
      Wire.put(error, "message", thrown.getMessage());
    }
    answer("error", error);
  }

  private void end(@Nullable Dispatcher service, Chain<Incoming> entry) {
    entry.close();
    if (watchdog != null) {
      watchdog.stop();
    }
    if (!answered) {
      // Outsiders are not told which names exist.
      String unknown = service == null ? Wire.UNKNOWN_SERVICE : Wire.UNKNOWN_METHOD;
      fail(link.kind > Link.CONTENT_SCRIPT ? Wire.REFUSED : unknown);
    }
  }

  public Link link() {
    return link;
  }

  /** Returns whether the call names this method. */
  public boolean is(String method) {
    return Wire.is(message, "method", method);
  }

  public boolean isFromContentScript() {
    return link.kind == Link.CONTENT_SCRIPT;
  }

  /**
   * Checks the caller and the limits, and answers if they fail.
   *
   * @param open whether the method lets this caller in, should it not be the extension itself
   */
  public boolean admit(boolean open) {
    Node error;
    if (!open && link.kind != Link.EXTENSION) {
      error = Wire.error(Wire.REFUSED);
    } else if (othersRunning >= endpoint.maxCalls) {
      error = Wire.overLimit(Wire.TOO_MANY, endpoint.maxCalls);
    } else {
      error = endpoint.overLimit(message, true);
    }
    return passes(error);
  }

  /** Decodes an argument. The result means nothing unless {@link #start} then returns true. */
  public <T extends @Nullable Object> T argument(String name, Codec<T> codec) {
    return arguments.read(name, codec);
  }

  /** Returns whether the handler may run, and answers with the violations if not. */
  public boolean start(int deadlineMillis) {
    deadline = deadlineMillis;
    return passes(arguments.invalid);
  }

  private boolean passes(@Nullable Node error) {
    if (error != null) {
      answer("error", error);
    }
    return error == null;
  }

  public <T extends @Nullable Object> Progress<T> progress(Codec<T> codec) {
    return value -> {
      if (!answered && !link.single) {
        post("progress", Fields.encode(codec, value));
      }
    };
  }

  public Cancellation cancellation() {
    if (cancellation == null) {
      cancellation = new Cancellation();
      if (cancelled) {
        cancellation.cancel();
      }
    }
    return cancellation;
  }

  /** Answers for a {@code void} method. */
  public void reply() {
    answer("result", null);
  }

  public <T extends @Nullable Object> void reply(Codec<T> codec, @Nullable T result) {
    if (!answered) {
      answer("result", Fields.encode(codec, result));
    }
  }

  /** Answers with a declared exception. */
  public void raise(String type, Fields data) {
    if (data.invalid != null) {
      throw Failures.invalid("Cannot send " + type, data.invalid);
    }
    Node error = Wire.put(Wire.error(Wire.DECLARED), "type", type);
    Nodes.put(error, "data", data.object);
    answer("error", error);
  }

  void fail(String code) {
    answer("error", Wire.error(code));
  }

  boolean hasId(@Nullable Node id) {
    return Nodes.isInt(id) && Wire.isNumber(Wire.get(message, "id"), Nodes.numberValue(id));
  }

  void cancel(String code) {
    cancelled = true;
    fail(code);
    if (cancellation != null) {
      cancellation.cancel();
    }
  }

  private void answer(String key, @Nullable Node value) {
    if (!answered) {
      answered = true;
      // Either Chrome finds the reply too long, or the caller has gone and this fails as well.
      if (!post(key, value)) {
        post("error", Wire.error(Wire.TOO_LONG));
      }
    }
  }

  private boolean post(String key, @Nullable Node value) {
    Node reply = Wire.message();
    Node id = Wire.get(message, "id");
    if (Nodes.isInt(id)) {
      Nodes.put(reply, "id", id);
    }
    Nodes.put(reply, key, value);
    return link.post(reply);
  }
}
