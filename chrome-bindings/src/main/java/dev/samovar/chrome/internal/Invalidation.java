package dev.samovar.chrome.internal;

import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.ContextInvalidatedException;
import dev.samovar.chrome.Deferred;
import org.teavm.jso.JSBody;

/**
 * Gives a script that has outlived its extension one failure, {@link ContextInvalidatedException},
 * in place of the several that Chrome has. Content scripts outlive it, and so do extension pages
 * that a web page shows in a frame.
 *
 * <p>After a reload, a namespace that the script has used before throws "Extension context
 * invalidated", and one that it has not used is undefined. A storage call that was under way never
 * settles, and a message that was under way fails as if its receiver had closed. So this class
 * looks at the state of the context, and never at the text of an error.
 *
 * <p>Generated {@code Messages} classes link to {@link #check}, so its name and signature are kept.
 */
@UsedByGeneratedCode
public final class Invalidation {
  private static final int POLL_MILLIS = 500;

  private Invalidation() {}

  /** Returns the exception for a member of Chrome's API that has failed for the given reason. */
  public static ChromeException failure(String api, String reason) {
    return hasHappened() ? new ContextInvalidatedException(api) : new ChromeException(api, reason);
  }

  /** Throws if the extension is gone. Code that calls Chrome directly calls this first. */
  @UsedByGeneratedCode
  public static void check(String api) {
    if (hasHappened()) {
      throw new ContextInvalidatedException(api);
    }
  }

  /** Returns whether this script belonged to an extension that is gone. */
  public static boolean hasHappened() {
    return Platform.isBrowser() && !Platform.isSurelyWorker() && hasLostItsId();
  }

  /**
   * Fails a call that is under way if the extension goes before Chrome answers, which Chrome then
   * never does. No event tells of it, so the script polls for as long as the call lasts.
   */
  public static void watch(Deferred<?> call, String api) {
    if (canHappen()) {
      Fibres.later(
          POLL_MILLIS,
          () -> {
            if (hasHappened()) {
              call.reject(new ContextInvalidatedException(api));
            } else if (!call.promise().isDone()) {
              watch(call, api);
            }
          });
    }
  }

  /** Fails a call that Chrome has rejected, once it is {@linkplain #whenKnown known} why. */
  public static void reject(Deferred<?> call, String api, String reason) {
    if (canHappen()) {
      whenKnown(() -> call.reject(failure(api, reason)));
    } else {
      call.reject(failure(api, reason));
    }
  }

  /**
   * Runs the step once {@link #hasHappened} can tell whether a reload caused a failure just now.
   *
   * <p>Chrome rejects the messages that are under way, and closes the ports, a moment before it
   * invalidates the context. So the script first makes a round trip to the browser. That succeeds
   * at once if the extension is staying, and is given up on after a while if it is going.
   */
  public static void whenKnown(Fibres.Step step) {
    if (canHappen() && !hasHappened()) {
      afterRoundTrip(() -> step.step(), POLL_MILLIS);
    } else {
      step.step();
    }
  }

  /**
   * Returns whether this script runs in a web page or a frame, where it can outlive its extension.
   */
  public static boolean canHappen() {
    return Platform.isBrowser() && !Platform.isSurelyWorker() && isInWebPage();
  }

  // A script in the page's own world has no id either, and its use of Chrome's API is a mistake
  // that must be reported. Only an extension's script has the key i18n, and it keeps that key.
  @JSBody(
      script = "return 'i18n' in Object(self.chrome) && !(chrome.runtime && chrome.runtime.id);")
  private static native boolean hasLostItsId();

  @JSBody(script = "return location.protocol != 'chrome-extension:' || self != self.top;")
  private static native boolean isInWebPage();

  // Any call to the browser would do, and this one needs no permission.
  @JSBody(
      params = {"then", "millis"},
      script =
          "new Promise(function (done) { setTimeout(done, millis);"
              + " chrome.i18n.getAcceptLanguages().then(done, Boolean); }).then(then, then);")
  private static native void afterRoundTrip(BrowserLoop.Tick then, int millis);
}
