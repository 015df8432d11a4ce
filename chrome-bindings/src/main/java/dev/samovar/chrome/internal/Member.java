package dev.samovar.chrome.internal;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Pending;
import dev.samovar.chrome.Promise;
import dev.samovar.chrome.Subscription;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * One use of a function, event or property of Chrome's: the generated code names it, adds the
 * arguments, and ends with the method that says how it is called.
 */
public final class Member {
  /** A bit for {@link #in}, as are the next four, in the order that {@link Absence} expects. */
  public static final int WORKER = 1;

  public static final int PAGE = 2;
  public static final int DEVTOOLS = 4;
  public static final int OFFSCREEN = 8;
  public static final int CONTENT_SCRIPT = 16;

  /** Where most of the API exists. */
  public static final int PRIVILEGED = WORKER | PAGE | DEVTOOLS;

  public static final int EVERYWHERE = PRIVILEGED | OFFSCREEN | CONTENT_SCRIPT;

  private final @Nullable JSObject owner;
  private final @Nullable JSObject value;
  private final String api;
  private final JSObject args = Js.array();
  private String needs = "";
  private int contexts = EVERYWHERE;
  private int since;

  private Member(@Nullable JSObject owner, @Nullable JSObject value, String api) {
    this.owner = owner;
    this.value = value;
    this.api = api;
  }

  /** Finds a member of a namespace. */
  public static Member of(String namespace, String name) {
    return on(find(namespace), namespace, name).in(PRIVILEGED);
  }

  /** Finds a member of an object, whose type has the given name under {@code chrome}. */
  public static Member on(@Nullable JSObject owner, String type, String name) {
    JSObject value = Platform.isBrowser() ? find(owner, name) : null;
    return new Member(owner, value, type.concat(".").concat(name));
  }

  /** Wraps a function that Chrome has handed to a listener. */
  public static Member function(@Nullable JSObject function, String api) {
    return new Member(null, function, api);
  }

  /** Returns whether a namespace or a member of one exists here. */
  public static boolean exists(String api) {
    return !Js.isMissing(find(api)) && !Invalidation.hasHappened();
  }

  private static @Nullable JSObject find(String path) {
    return Platform.isBrowser() ? find(chrome(), path) : null;
  }

  /** Notes, for the error if it is absent, what ends the sentence "It needs …". */
  public Member needs(String conditions) {
    needs = conditions;
    return this;
  }

  /** Notes, for the error if it is absent, the contexts that have it. */
  public Member in(int bits) {
    contexts = bits;
    return this;
  }

  /** Notes, for the error if it is absent, the first Chrome that has it. */
  public Member since(int version) {
    since = version;
    return this;
  }

  /** Starts another use, for an event that is kept and listened to several times. */
  public Member again() {
    return new Member(owner, value, api).needs(needs).in(contexts).since(since);
  }

  /** Adds an argument. */
  public Member arg(@Nullable JSObject arg) {
    Js.push(args, arg);
    return this;
  }

  /** Adds an argument for which null means that it is left out. */
  public Member optionalArg(@Nullable JSObject arg) {
    return arg == null ? skip() : arg(arg);
  }

  /** Leaves out an optional argument that comes before others. */
  public Member skip() {
    return arg(Js.undefined());
  }

  /** Reads a property that always has a value where it exists. */
  public JSObject value() {
    if (value == null || Js.isMissing(value)) {
      throw absent();
    }
    return value;
  }

  /** Reads a property that may be unset. */
  public @Nullable JSObject optionalValue() {
    return Js.isMissing(owner) ? value() : value;
  }

  /** Calls a function that answers at once. */
  public @Nullable JSObject call() {
    return unpack(apply(owner, value(), args));
  }

  /** Calls a constructor. */
  public @Nullable JSObject construct() {
    return unpack(instantiate(value(), args));
  }

  /** Calls a function that returns a promise. A refused call fails the promise too. */
  public <T extends @Nullable Object> Promise<T> promise(Reader<T> reader) {
    Deferred<T> result = new Deferred<>();
    try {
      JSObject promise = call();
      // An older Chrome may have the function but not its promise, which must not read as null.
      if (Js.isMissing(promise) && Absence.version() < since) {
        throw absent();
      }
      follow(promise, (js, error) -> settle(result, reader, js, error));
      Invalidation.watch(result, api);
    } catch (ChromeException refused) {
      result.reject(refused);
    }
    return result.promise();
  }

  /** Calls a function that takes a callback. The reader gets all of the callback's arguments. */
  public <T extends @Nullable Object> Promise<T> callback(Reader<T> reader) {
    try {
      return pending(id -> this, reader).result();
    } catch (ChromeException refused) {
      return Promise.failed(refused);
    }
  }

  /** Calls a function that returns an id at once, and calls back when the id is good to use. */
  public <I> Promise<I> confirmed(Reader<I> idReader) {
    try {
      Pending<I, Member> request = pending(idReader, none -> this);
      return request.result().then(done -> request.id());
    } catch (ChromeException refused) {
      return Promise.failed(refused);
    }
  }

  /** Calls a function that returns an id at once, and calls back with a result. */
  public <I, T extends @Nullable Object> Pending<I, T> pending(
      Reader<I> idReader, Reader<T> reader) {
    Deferred<T> result = new Deferred<>();
    value(); // On the JVM this fails before any JavaScript is reached.
    JSObject id = arg(checkingLastError((js, error) -> settle(result, reader, js, error))).call();
    Invalidation.watch(result, api);
    return new Pending<>(idReader.read(id), result.promise());
  }

  /** Adds one of {@link Callbacks} to an event. The arguments so far follow it. */
  public Subscription listen(JSObject listener) {
    // Chrome accepts a listener after the extension is gone, though it will never call it.
    Invalidation.check(api);
    JSObject event = value();
    unpack(apply(event, Js.get(event, "addListener"), prepend(listener, args)));
    // This cannot fail unless the extension is gone, and then the listener is gone too.
    return () -> apply(event, Js.get(event, "removeListener"), prepend(listener, Js.array()));
  }

  private ChromeException absent() {
    return Invalidation.failure(api, Absence.explain(needs, contexts, since));
  }

  private <T extends @Nullable Object> void settle(
      Deferred<T> result, Reader<T> reader, @Nullable JSObject js, @Nullable JSObject error) {
    try {
      if (error != null) {
        Invalidation.reject(result, api, describe(error));
      } else {
        result.resolve(reader.read(js));
      }
    } catch (RuntimeException failure) {
      result.reject(failure);
    }
  }

  private @Nullable JSObject unpack(JSObject outcome) {
    JSObject error = Js.at(outcome, 1);
    if (error != null) {
      throw Invalidation.failure(api, describe(error));
    }
    return Js.at(outcome, 0);
  }

  @JSFunctor
  private interface Completion extends JSObject {
    void done(@Nullable JSObject value, @Nullable JSObject error);
  }

  @JSBody(script = "return globalThis.chrome;")
  private static native @Nullable JSObject chrome();

  /** Reading a namespace can throw: {@code userScripts} does until the user allows it. */
  @JSBody(
      params = {"root", "path"},
      script =
          "try { return path.split('.').reduce(function (owner, key) { return owner[key]; }, root); }"
              + " catch (error) {}")
  private static native @Nullable JSObject find(@Nullable JSObject root, String path);

  /** Returns the result and the error as a pair. */
  @JSBody(
      params = {"o", "f", "a"},
      script = "try { return [f.apply(o, a), null]; } catch (error) { return [null, error]; }")
  private static native JSObject apply(@Nullable JSObject o, @Nullable JSObject f, JSObject a);

  @JSBody(
      params = {"f", "a"},
      script = "try { return [new f(a[0]), null]; } catch (error) { return [null, error]; }")
  private static native JSObject instantiate(JSObject f, JSObject a);

  @JSBody(
      params = {"p", "f"},
      script =
          "Promise.resolve(p).then(function (value) { f(value, null); },"
              + " function (error) { f(null, error || 'Failed'); });")
  private static native void follow(@Nullable JSObject p, Completion f);

  @JSBody(
      params = "f",
      script =
          "return function () { var runtime = globalThis.chrome.runtime;"
              + " f(arguments, runtime && runtime.lastError || null); };")
  private static native JSObject checkingLastError(Completion f);

  @JSBody(
      params = {"v", "a"},
      script = "return [v].concat(a);")
  private static native JSObject prepend(JSObject v, JSObject a);

  /** DevTools rejects with a plain object in place of an Error. */
  @JSBody(
      params = "e",
      script = "return e.message || (typeof e == 'string' ? e : JSON.stringify(e));")
  private static native String describe(JSObject e);
}
