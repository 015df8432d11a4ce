package dev.samovar.testkit.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.internal.Fibres;
import dev.samovar.chrome.internal.JvmLoop;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Node;
import dev.samovar.messaging.internal.Place;
import dev.samovar.messaging.internal.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The browser's side of messaging: which contexts exist, and when the worker runs. */
final class SimulatedBrowser {
  private static final int WORKER_IDLE_MILLIS = 30_000;

  private final List<ContextInstance> running = new ArrayList<>();

  /** The context of the test's own code. */
  private final ContextInstance test;

  private Async.@Nullable Action workerMain;
  private Subscription idleTimer = () -> {};
  private int lastId;

  SimulatedBrowser() {
    test = new ContextInstance(this, outsideTabs(Place.WORKER, "worker.js"), true);
    running.add(test);
  }

  ContextInstance current() {
    return Fibres.local(JvmLoop.CONTEXT) instanceof ContextInstance context ? context : test;
  }

  void setWorker(Async.Action main) {
    if (workerMain != null || test.transport().isServing()) {
      throw new IllegalStateException(
          "There is a worker already. Call startWorker once, and serve only in its main.");
    }
    workerMain = main;
    test.moveTo(outsideTabs(Place.PAGE, "test.html"));
    wakeWorker();
  }

  @Nullable ContextInstance runningWorker() {
    return find(context -> context.is(Place.WORKER));
  }

  ContextInstance wakeWorker() {
    ContextInstance worker = runningWorker();
    if (worker == null) {
      worker = open(outsideTabs(Place.WORKER, "worker.js"));
      worker.start(Objects.requireNonNull(workerMain));
    }
    keepAwake(worker);
    return worker;
  }

  /** Restarts the worker's idle timer, if the context is the worker. The test is never stopped. */
  void keepAwake(ContextInstance context) {
    if (workerMain != null && context.is(Place.WORKER)) {
      idleTimer.close();
      idleTimer = context.later(WORKER_IDLE_MILLIS, () -> close(context));
    }
  }

  ContextInstance openTab(String place, String url) {
    return open(new Location(place, url, ++lastId, 0, newDocumentId()));
  }

  ContextInstance openFrame(int tabId, String url) {
    return open(new Location(Place.CONTENT_SCRIPT, url, tabId, ++lastId, newDocumentId()));
  }

  ContextInstance openOffscreen() {
    if (find(context -> context.is(Place.OFFSCREEN)) != null) {
      throw new IllegalStateException("There is only one offscreen document. Close it first.");
    }
    return open(outsideTabs(Place.OFFSCREEN, "offscreen.html"));
  }

  private ContextInstance open(Location location) {
    Location.originOf(location.url()); // This throws if the URL has no origin.
    ContextInstance context = new ContextInstance(this, location, false);
    running.add(context);
    return context;
  }

  private Location outsideTabs(String place, String path) {
    return new Location(place, Location.extensionUrl(path), Location.NO_TAB, 0, newDocumentId());
  }

  private String newDocumentId() {
    return "document-" + ++lastId;
  }

  /** Ends the context and, if it is the top frame of a tab, the other frames there. */
  void close(ContextInstance closing) {
    int tabId = closing.location().tabId();
    boolean wholeTab = tabId != Location.NO_TAB && closing.location().frameId() == 0;
    for (ContextInstance context :
        all(other -> other.equals(closing) || (wholeTab && other.location().tabId() == tabId))) {
      running.remove(context);
      context.end();
    }
  }

  void reload() {
    all(context -> context.is(Place.CONTENT_SCRIPT))
        .forEach(context -> context.transport().orphan());
    all(context -> !context.is(Place.CONTENT_SCRIPT) && !context.equals(test)).forEach(this::close);
    wakeWorker();
  }

  /** Returns the context that a route leads to from another, if there is one. */
  @Nullable ContextInstance receiver(ContextInstance caller, Route route) {
    if (route.address.equals(Place.WORKER)) {
      return wakeWorker();
    }
    if (route.address.equals(Place.OFFSCREEN)) {
      return find(context -> context.is(Place.OFFSCREEN));
    }
    boolean canReachTabs = caller.is(Place.WORKER) || caller.is(Place.PAGE);
    return find(
        context ->
            canReachTabs
                && !context.equals(caller)
                && isReachableInTab(context)
                && context.location().tabId() == route.tabId
                && context.location().frameId() == route.frameId);
  }

  /** Returns whom {@code runtime.sendMessage} reaches, waking the worker. */
  List<ContextInstance> extensionContexts() {
    wakeWorker();
    return all(context -> !context.is(Place.CONTENT_SCRIPT));
  }

  List<ContextInstance> tabs() {
    return all(SimulatedBrowser::isReachableInTab);
  }

  private static boolean isReachableInTab(ContextInstance context) {
    return context.location().tabId() != Location.NO_TAB && !context.transport().isOrphaned();
  }

  /**
   * Delivers one {@code sendMessage}, and returns the first reply. As in Chrome, the reply is null
   * once every receiver has either declined to answer or ended.
   */
  JsonValue send(JsonValue sender, boolean external, JsonValue message) {
    Deferred<JsonValue> reply = new Deferred<>();
    List<ContextInstance> receivers = extensionContexts();
    int[] holding = {receivers.size()};
    for (ContextInstance context : receivers) {
      Runnable letGo =
          () -> {
            if (--holding[0] == 0) {
              reply.resolve(JsonValue.NULL);
            }
          };
      Subscription watch = context.untilEnd(letGo);
      context.later(
          0,
          () -> {
            if (!context
                .transport()
                .deliver(sender, external, (Node) message.toJs(), reply::resolve)) {
              watch.close();
              letGo.run();
            }
          });
    }
    return reply.promise().await();
  }

  private @Nullable ContextInstance find(Predicate<ContextInstance> wanted) {
    return running.stream().filter(wanted).findFirst().orElse(null);
  }

  private List<ContextInstance> all(Predicate<ContextInstance> wanted) {
    return running.stream().filter(wanted).toList();
  }
}
