package dev.samovar.messaging.internal;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.Codec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.MessagingException;
import dev.samovar.messaging.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call on the side that makes it. Generated code fills it in, sends it and reads the reply. */
public final class Request {
  private static final int MAX_RETRIES = 4;
  private static final int FIRST_PAUSE = 50;

  final Route route;
  final String service;
  final String method;
  final int deadline;
  int id;

  private final Endpoint endpoint = Endpoint.current();
  private final Fields arguments = new Fields();
  private final Deferred<@Nullable Void> done = new Deferred<>();
  private boolean idempotent;
  private int retries;
  private boolean mayHaveRun;
  private @Nullable Consumer<Fields> onProgress;
  private @Nullable Subscription cancellation;
  private @Nullable Watchdog watchdog;
  private double began;
  private @Nullable Connection connection;
  private @Nullable Subscription entry;
  private @Nullable Node reply;
  private @Nullable MessagingException failure;

  public Request(Route route, String service, String method, int deadline) {
    this.route = route;
    this.service = service;
    this.method = method;
    this.deadline = deadline;
  }

  public <T extends @Nullable Object> void argument(
      String name, Codec<T> codec, @Nullable T value) {
    arguments.write(name, codec, value);
  }

  public void idempotent() {
    idempotent = true;
  }

  public <T extends @Nullable Object> void progress(
      Codec<T> codec, @Nullable Progress<? super T> progress) {
    onProgress =
        message -> {
          T value = message.read("progress", codec);
          if (message.invalid != null) {
            abort(Failures.of(this, message.invalid));
          } else if (progress != null) {
            Fibres.start(() -> progress.report(value));
          }
        };
  }

  public void cancellation(@Nullable Cancellation source) {
    if (source != null) {
      cancellation = source.onCancel(() -> abort(Failures.of(this, Wire.error(Wire.CANCELLED))));
    }
  }

  /** Sends the call and suspends until it has a result or a declared exception. */
  public void send() {
    began = Fibres.now();
    if (deadline <= Connection.UNWATCHED) {
      watch();
    }
    if (arguments.invalid != null) {
      finish(Failures.of(this, arguments.invalid));
    }
    attempt();
    Promises.join(done.promise());
    if (watchdog != null) {
      watchdog.stop();
    }
    if (cancellation != null) {
      cancellation.close();
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Gives the call its own timer for what is left of its deadline, unless it has one. */
  void watch() {
    if (watchdog == null) {
      int spent = (int) Math.max(0, Math.min(Fibres.now() - began, deadline - 1));
      watchdog = new Watchdog(endpoint.transport, deadline - spent, this::expire);
    }
  }

  /** Returns whether the handler threw the declared exception of this name. */
  public boolean raised(String type) {
    return Wire.is(Wire.get(reply, "error"), "type", type);
  }

  /** Decodes one value of the declared exception. */
  public <T extends @Nullable Object> T data(String name, Codec<T> codec) {
    Node data = Nodes.newObject();
    String path = "exception." + name;
    Nodes.put(data, path, Wire.get(Wire.get(Wire.get(reply, "error"), "data"), name));
    return read(data, path, codec);
  }

  /** Ends a {@code void} method. */
  public void end() {
    if (Wire.has(reply, "error")) {
      throw Failures.of(this, Wire.get(reply, "error"));
    }
  }

  public <T extends @Nullable Object> T result(Codec<T> codec) {
    end();
    return read(reply, "result", codec);
  }

  private <T extends @Nullable Object> T read(@Nullable Node source, String name, Codec<T> codec) {
    Fields fields = new Fields(source);
    T value = fields.read(name, codec);
    if (fields.invalid != null) {
      throw Failures.of(this, fields.invalid);
    }
    return value;
  }

  private void attempt() {
    if (done.promise().isDone()) {
      return;
    }
    if (endpoint.transport.isOrphaned()) {
      finish(Failures.reloaded(this));
      return;
    }
    Connection shared = Connection.to(endpoint, route);
    connection = shared;
    id = shared.nextId();
    entry = shared.pending.add(this);
    Node call = Wire.put(Wire.put(message(), "service", service), "method", method);
    Nodes.put(call, "args", arguments.object);
    if (!shared.link.post(call)) {
      finish(Failures.of(this, Wire.error(Wire.TOO_LONG)));
    }
    if (shared.link.disposable) {
      shared.retire();
    }
  }

  private Node message() {
    Node message = Wire.message();
    Nodes.put(message, "id", Nodes.ofNumber(id));
    return message;
  }

  void receive(@Nullable Node message) {
    Node error = Wire.get(message, "error");
    // An error's own fields lie deeper than a result does, and may be what explains a limit.
    boolean refusal = !Nodes.isNullish(error) && !Wire.is(error, "code", Wire.DECLARED);
    Node overLimit = refusal ? null : endpoint.overLimit(message, !Nodes.isNullish(error));
    if (overLimit != null) {
      abort(Failures.of(this, overLimit));
    } else if (refusal) {
      finish(Failures.of(this, error));
    } else if (Nodes.isMissing(Wire.get(message, "progress"))) {
      reply = message;
      finish(null);
    } else if (onProgress != null) {
      onProgress.accept(new Fields(message));
    }
  }

  /** The link has ended with this call on it. */
  void cutOff(boolean unreached) {
    detach();
    mayHaveRun |= !unreached;
    if (endpoint.transport.isOrphaned()) {
      finish(Failures.reloaded(this));
    } else if (!mayHaveRun) {
      finish(Failures.noReceiver(this));
    } else if (idempotent && retries < MAX_RETRIES) {
      watch();
      Fibres.later(FIRST_PAUSE << retries++, this::attempt);
    } else {
      finish(Failures.lost(this));
    }
  }

  private void expire() {
    // The silence may be the link's fault, so later calls get a new one.
    if (connection != null) {
      connection.retire();
    }
    abort(Failures.of(this, Wire.error(Wire.TIMEOUT)));
  }

  /** Gives up, and tells the handler. */
  private void abort(MessagingException reason) {
    Connection current = connection;
    boolean over = done.promise().isDone();
    if (!over && current != null) {
      // A context that calls itself answers the cancellation at once, with another reason.
      failure = reason;
      Node cancel = message();
      Nodes.put(cancel, "cancel", Nodes.ofBoolean(true));
      current.link.post(cancel);
    }
    finish(reason);
  }

  private void finish(@Nullable MessagingException reason) {
    if (!done.promise().isDone()) {
      failure = failure != null ? failure : reason;
      done.resolve(null);
      detach();
    }
  }

  private void detach() {
    if (entry != null && connection != null) {
      entry.close();
      connection.closeIfDone();
    }
    connection = null;
  }
}
