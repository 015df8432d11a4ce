package dev.samovar.messaging.internal;

import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.Platform;
import dev.samovar.codec.Codec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.Nodes;
import dev.samovar.codec.internal.UsedByGeneratedCode;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Progress;
import org.jspecify.annotations.Nullable;

/**
 * One call on the side that serves it. Generated code takes it through {@link #is}, {@link #admit},
 * {@link #argument}, {@link #start} and {@link #reply}.
 *
 * <p>The caller gets one answer: the handler's, unless a cancellation or the deadline comes first.
 * Nothing can interrupt a handler, so it may run on after that. It keeps the worker awake and
 * counts against its caller's limit until it ends or the deadline passes, whichever is first.
 */
@UsedByGeneratedCode
public final class Incoming {
  /** A user's codec may await, and the method's deadline is not known until its codecs have run. */
  private static final int DECODING_MILLIS = 60_000;

  private final Endpoint endpoint;
  private final Link link;
  private final @Nullable Node message;
  private final Fields arguments;
  private int othersRunning;
  private @Nullable Subscription slot;
  private int deadlineMillis = DECODING_MILLIS;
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
    // A unit test may call an implementation directly, with no simulation to ask for an endpoint.
    return Platform.isBrowser() || Simulation.isInstalled()
        ? (Incoming) Fibres.local(Endpoint.current())
        : null;
  }

  /** The endpoint is the key, so that no simulated context sees the call of another. */
  void makeCurrent() {
    Fibres.setLocal(endpoint, this);
  }

  /**
   * Starts the handler before returning, so that a user gesture reaches it.
   *
   * @param service null if this context does not serve the one that the call names
   * @param othersRunning how many handlers are running for the same caller
   * @param slot what makes this call count among those
   */
  void run(@Nullable Dispatcher service, int othersRunning, Subscription slot) {
    this.othersRunning = othersRunning;
    this.slot = slot;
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
          end(service == null ? Wire.UNKNOWN_SERVICE : Wire.UNKNOWN_METHOD);
        });
    // Most handlers end without awaiting, and those need no timer.
    if (this.slot != null) {
      watch();
    }
  }

  private void watch() {
    watchdog =
        new Watchdog(
            endpoint.transport(),
            deadlineMillis,
            () -> {
              release();
              cancel(Wire.TIMEOUT);
            });
  }

  /** Frees the caller's slot, and lets the worker sleep. */
  private void release() {
    if (slot != null) {
      slot.close();
      slot = null;
    }
    if (watchdog != null) {
      watchdog.stop();
    }
  }

  /** An exception's text may hold secrets, so only the extension's own contexts are told it. */
  private void crash(Throwable thrown) {
    Fibres.report(thrown);
    Node error = Wire.error(Wire.FAILED);
    if (link.kind() == Link.EXTENSION) {
      Wire.put(error, "type", thrown.getClass().getName());
      Wire.put(error, "message", thrown.getMessage());
    }
    answer("error", error);
  }

  /** A call that has no answer by now matched no method, and gets the given code. */
  private void end(String unknown) {
    release();
    if (!answered) {
      // Outsiders are not told which names exist.
      fail(link.kind() > Link.CONTENT_SCRIPT ? Wire.REFUSED : unknown);
    }
  }

  @UsedByGeneratedCode
  public Link link() {
    return link;
  }

  /** Returns whether the call names this method. */
  @UsedByGeneratedCode
  public boolean is(String method) {
    return Wire.is(message, "method", method);
  }

  @UsedByGeneratedCode
  public boolean isFromContentScript() {
    return link.kind() == Link.CONTENT_SCRIPT;
  }

  /**
   * Checks the caller and the limits, and answers if they fail.
   *
   * @param open whether the method's {@code @From} lets this caller in. The extension's own pages
   *     and worker are let in regardless.
   */
  @UsedByGeneratedCode
  public boolean admit(boolean open) {
    if (!open && link.kind() != Link.EXTENSION) {
      return passes(Wire.error(Wire.REFUSED));
    }
    Node tooMany = endpoint.checkCalls(othersRunning);
    return passes(tooMany != null ? tooMany : endpoint.checkSize(message, Wire.ARGUMENT_ENVELOPE));
  }

  /** Decodes an argument. The result means nothing unless {@link #start} then returns true. */
  @UsedByGeneratedCode
  public <T extends @Nullable Object> T argument(String name, Codec<T> codec) {
    return arguments.read(name, codec);
  }

  /** Returns whether the handler may run, and answers with the violations if not. */
  @UsedByGeneratedCode
  public boolean start(int deadlineMillis) {
    this.deadlineMillis = deadlineMillis;
    if (watchdog != null) {
      watchdog.stop();
      watch();
    }
    return passes(arguments.error());
  }

  /** Answers with the error if there is one, and returns whether there was none. */
  private boolean passes(@Nullable Node error) {
    if (error != null) {
      answer("error", error);
    }
    return error == null;
  }

  /** Returns the handler's way to report. A {@code sendMessage} has no room for reports. */
  @UsedByGeneratedCode
  public <T extends @Nullable Object> Progress<T> progress(Codec<T> codec) {
    return value -> {
      if (!answered && !link.isOneShot()) {
        post("progress", Fields.encode(codec, value));
      }
    };
  }

  @UsedByGeneratedCode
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
  @UsedByGeneratedCode
  public void reply() {
    answer("result", null);
  }

  @UsedByGeneratedCode
  public <T extends @Nullable Object> void reply(Codec<T> codec, @Nullable T result) {
    if (!answered) {
      answer("result", Fields.encode(codec, result));
    }
  }

  /** Answers with a declared exception. */
  @UsedByGeneratedCode
  public void raise(String type, Fields data) {
    if (data.error() != null) {
      throw Failures.invalid("Cannot send " + type, data.error());
    }
    Node error = Wire.put(Wire.error(Wire.DECLARED), "type", type);
    Nodes.put(error, "data", data.object());
    answer("error", error);
  }

  void fail(String code) {
    answer("error", Wire.error(code));
  }

  boolean hasId(@Nullable Node id) {
    return Nodes.isInt(id) && Wire.isNumber(Wire.get(message, "id"), Nodes.numberValue(id));
  }

  /** Answers with the error, and asks the handler to stop. */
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
      // Posting fails if the reply is too long for Chrome, or if the caller has gone. The two
      // cannot be told apart, but in the second case nobody gets this error either.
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
