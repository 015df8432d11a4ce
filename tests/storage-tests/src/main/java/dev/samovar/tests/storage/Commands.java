package dev.samovar.tests.storage;

import static dev.samovar.tests.storage.Check.atOnce;
import static dev.samovar.tests.storage.Shared.COUNT;
import static dev.samovar.tests.storage.Shared.FOR_ONE_SITE;
import static dev.samovar.tests.storage.Shared.ID;
import static dev.samovar.tests.storage.Shared.SYNCED;
import static dev.samovar.tests.storage.Shared.VERSIONED;

import dev.samovar.chrome.Async;
import dev.samovar.entry.SuppressCheck;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import java.util.function.IntConsumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** What a test can ask of any context, through the global {@code command(name, argument)}. */
final class Commands {
  private Commands() {}

  /** Offers the commands, and the rules of the contract by their names. */
  static void offer(Contract contract) {
    Raw raw = new ChromeRaw();
    expose(
        (name, argument, resolve, reject) ->
            Async.run(
                () -> {
                  try {
                    if (contract.names().contains(name)) {
                      contract.check(name, raw);
                      resolve.with("kept");
                    } else {
                      resolve.with(String.valueOf(run(name, argument)));
                    }
                  } catch (QuotaExceededException e) {
                    resolve.with(e.limit().name());
                  } catch (Exception | AssertionError e) {
                    reject.with(String.valueOf(e.getMessage()));
                  }
                }));
  }

  static Object run(String name, int argument) {
    return switch (name) {
      case "increment" -> increment(argument);
      case "write sync" -> writeSync(argument);
      case "step" -> Ledger.step(argument);
      case "migrate" -> Ledger.migrate();
      case "count" -> COUNT.get();
      case "id" -> ID.get();
      case "versioned" -> VERSIONED.get().title();
      case "site" -> FOR_ONE_SITE.update(n -> n + 1);
      case "admit" -> admit(argument == 1);
      case "hold" -> Holder.hold(argument);
      case "await holding" -> Holder.awaitHolding();
      case "let go" -> Holder.letGo();
      case "add ten" -> Holder.addTen(argument);
      case "keep updating" -> Holder.keepUpdating();
      case "negate" -> COUNT.update(n -> -1_000_000);
      case "count up" -> FollowRules.countUpTo(argument);
      case "follow up" -> FollowRules.followUpTo(argument);
      case "use after reload" -> Orphan.typedFailures();
      case "await count" -> Orphan.followUntil(argument);
      case "fill and clear" -> Crowds.fillAndClear(argument);
      default -> crowd(name, argument);
    };
  }

  private static String crowd(String name, int calls) {
    IntConsumer crowd = Crowds.all().get(name);
    if (crowd == null) {
      throw new IllegalArgumentException("No command is called " + name);
    }
    crowd.accept(calls);
    return "done";
  }

  /** Makes the increments in ten lines of work, so that some merge and some follow each other. */
  private static int increment(int times) {
    atOnce(
        10,
        line -> {
          for (int i = line; i < times; i += 10) {
            Async.sleep(i % 3);
            COUNT.update(n -> n + 1);
          }
        });
    return times;
  }

  private static String writeSync(int times) {
    for (int i = 0; i < times; i++) {
      SYNCED.update(text -> text + "x");
    }
    return "stored";
  }

  @SuppressCheck(dev.samovar.entry.Check.CONTEXT) // Only the worker is asked.
  private static boolean admit(boolean contentScripts) {
    Store.local()
        .setAccessLevel(
            contentScripts
                ? AccessLevel.TRUSTED_AND_UNTRUSTED_CONTEXTS
                : AccessLevel.TRUSTED_CONTEXTS);
    return contentScripts;
  }

  @JSFunctor
  private interface Settle extends JSObject {
    void with(String outcome);
  }

  @JSFunctor
  private interface Runner extends JSObject {
    void run(String name, int argument, Settle resolve, Settle reject);
  }

  @JSBody(
      params = "runner",
      script =
          "self.command = function (name, argument) { return new Promise(function (resolve, reject) {"
              + " runner(name, argument | 0, resolve, function (text) { reject(new Error(text)); });"
              + "}); };")
  private static native void expose(Runner runner);
}
