package dev.samovar.messaging.internal;

import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Invalidation;
import dev.samovar.chrome.internal.Promises;
import dev.samovar.codec.Codec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.codec.internal.UsedByGeneratedCode;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.MessagingException;
import dev.samovar.messaging.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call on the side that makes it. Generated code fills it in, sends it and reads the reply. */
@UsedByGeneratedCode
public final class Request {
  private static final int MAX_RETRIES = 4;
  private static final int FIRST_RETRY_MILLIS = 50;

  private final Endpoint endpoint = Endpoint.current();
  private final Route route;
  private final String service;
  private final String method;
  private final int deadlineMillis;

  // What generated code fills in.
  private final Fields arguments = new Fields();
  private boolean idempotent;
  private @Nullable Consumer<Fields> onProgress;
  private @Nullable Subscription onCancel;

  // The call as a whole, over all of its attempts.
  private final Deferred<@Nullable Void> done = new Deferred<>();
  private double sentAt;
  private @Nullable Watchdog watchdog;
  private int retries;
  private boolean mayHaveRun;
  private @Nullable Node reply;
  private @Nullable MessagingException failure;

  // The attempt that is waiting for a reply, if there is one.
  private @Nullable Connection connection;
  private @Nullable Subscription registration;
  private int id;

  @UsedByGeneratedCode
  public Request(Route route, String service, String method, int deadlineMillis) {
    this.route = route;
    this.service = service;
    this.method = method;
    this.deadlineMillis = deadlineMillis;
  }

  @UsedByGeneratedCode
  public <T extends @Nullable Object> void argument(
      String name, Codec<T> codec, @Nullable T value) {
    arguments.write(name, codec, value);
  }

  @UsedByGeneratedCode
  public void idempotent() {
    idempotent = true;
  }

  @UsedByGeneratedCode
  public <T extends @Nullable Object> void progress(
      Codec<T> codec, @Nullable Progress<? super T> progress) {
    onProgress =
        message -> {
          T value = message.read("progress", codec);
          if (message.error() != null) {
            abort(Failures.of(this, message.error()));
          } else if (progress != null) {
            Fibres.start(() -> progress.report(value));
          }
        };
  }

  @UsedByGeneratedCode
  public void cancellation(@Nullable Cancellation source) {
    if (source != null) {
      onCancel = source.onCancel(() -> abort(Failures.of(this, Wire.error(Wire.CANCELLED))));
    }
  }

  /** Sends the call and suspends until it has a result or a declared exception. */
  @UsedByGeneratedCode
  public void send() {
    sentAt = Fibres.now();
    if (deadlineMillis <= Connection.UNWATCHED_MILLIS) {
      watch();
    }
    if (arguments.error() != null) {
      finish(Failures.of(this, arguments.error()));
    }
    attempt();
    Promises.join(done.promise());
    if (watchdog != null) {
      watchdog.stop();
    }
    if (onCancel != null) {
      onCancel.close();
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Gives the call its own timer for what is left of its deadline, unless it has one. */
  void watch() {
    if (watchdog == null) {
      // The clock may have been set since, in either direction.
      int spent = (int) Math.max(0, Math.min(Fibres.now() - sentAt, deadlineMillis));
      watchdog = new Watchdog(endpoint.transport(), deadlineMillis - spent, this::expire);
    }
  }

  /** Names the call at the start of an error's message. */
  String subject() {
    return service + "." + method + " in " + route.name;
  }

  Route route() {
    return route;
  }

  int deadlineMillis() {
    return deadlineMillis;
  }

  boolean hasId(@Nullable Node replyId) {
    return Wire.isNumber(replyId, id);
  }

  /** Returns whether the handler threw the declared exception of this name. */
  @UsedByGeneratedCode
  public boolean raised(String type) {
    return Wire.is(Wire.get(reply, "error"), "type", type);
  }

  /** Decodes one value of the declared exception. */
  @UsedByGeneratedCode
  public <T extends @Nullable Object> T data(String name, Codec<T> codec) {
    // The value is read under a longer name, so that a violation says where it was found.
    Node data = Nodes.newObject();
    String path = "exception." + name;
    Nodes.put(data, path, Wire.get(Wire.get(Wire.get(reply, "error"), "data"), name));
    return read(data, path, codec);
  }

  /**
   * Ends a {@code void} method. It throws for a declared exception that this side does not know.
   */
  @UsedByGeneratedCode
  public void end() {
    if (Wire.has(reply, "error")) {
      throw Failures.of(this, Wire.get(reply, "error"));
    }
  }

  @UsedByGeneratedCode
  public <T extends @Nullable Object> T result(Codec<T> codec) {
    end();
    return read(reply, "result", codec);
  }

  private <T extends @Nullable Object> T read(@Nullable Node source, String name, Codec<T> codec) {
    Fields fields = new Fields(source);
    T value = fields.read(name, codec);
    if (fields.error() != null) {
      throw Failures.of(this, fields.error());
    }
    return value;
  }

  private void attempt() {
    if (isDone()) {
      return;
    }
    if (endpoint.transport().isOrphaned()) {
      finish(Failures.reloaded(this));
      return;
    }
    connection = Connection.to(endpoint, route);
    id = connection.nextId();
    registration = connection.add(this);
    Node call = Wire.put(Wire.put(message(), "service", service), "method", method);
    Nodes.put(call, "args", arguments.object());
    if (!connection.post(call)) {
      finish(Failures.of(this, Wire.error(Wire.TOO_LONG)));
    }
  }

  private Node message() {
    Node message = Wire.message();
    Nodes.put(message, "id", Nodes.ofNumber(id));
    return message;
  }

  /** Takes a progress report, or the reply. */
  void receive(@Nullable Node message) {
    Node error = Wire.get(message, "error");
    boolean isError = !Nodes.isNullish(error);
    if (isError && !Wire.is(error, "code", Wire.DECLARED)) {
      // It holds no value of the user's, and checking its size could hide what it has to say.
      finish(Failures.of(this, error));
      return;
    }
    // The data of a declared exception are allowed the levels of one argument.
    Node overLimit =
        endpoint.checkSize(message, isError ? Wire.ARGUMENT_ENVELOPE : Wire.VALUE_ENVELOPE);
    if (overLimit != null) {
      abort(Failures.of(this, overLimit));
    } else if (Nodes.isMissing(Wire.get(message, "progress"))) {
      reply = message;
      finish(null);
    } else if (onProgress != null) {
      onProgress.accept(new Fields(message));
    }
  }

  /** The link has ended before the reply came. The call is sent again if that is safe. */
  void linkClosed(boolean reachedReceiver) {
    leaveConnection();
    mayHaveRun |= reachedReceiver;
    if (mayHaveRun && idempotent && retries < MAX_RETRIES) {
      // Until the retry it is on no connection, so none would give it a timer.
      watch();
      Fibres.later(FIRST_RETRY_MILLIS << retries++, this::attempt);
    } else {
      // A reload closes the ports a moment before the script can tell that it has happened.
      Invalidation.whenKnown(() -> finish(whyLinkClosed()));
    }
  }

  private MessagingException whyLinkClosed() {
    if (endpoint.transport().isOrphaned()) {
      return Failures.reloaded(this);
    }
    return mayHaveRun ? Failures.lost(this) : Failures.noReceiver(this);
  }

  private void expire() {
    // The link may be what is broken, so later calls get a new one.
    if (connection != null) {
      connection.retire();
    }
    abort(Failures.of(this, Wire.error(Wire.TIMEOUT)));
  }

  /** Gives up, and asks the handler to stop. */
  private void abort(MessagingException reason) {
    if (connection != null) {
      // When a context calls itself, the reply "cancelled" arrives inside post. The real reason is
      // noted first, so that it wins.
      failure = reason;
      Node cancel = message();
      Nodes.put(cancel, "cancel", Nodes.ofBoolean(true));
      connection.post(cancel);
    }
    finish(reason);
  }

  /** Ends the call, with the reply if the reason is null. Only the first ending counts. */
  private void finish(@Nullable MessagingException reason) {
    if (!isDone()) {
      failure = failure != null ? failure : reason;
      done.resolve(null);
      leaveConnection();
    }
  }

  private boolean isDone() {
    return done.promise().isDone();
  }

  private void leaveConnection() {
    if (connection != null && registration != null) {
      connection.remove(registration);
    }
    connection = null;
  }
}
