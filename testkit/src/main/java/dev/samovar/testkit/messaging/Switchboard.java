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
final class Switchboard {
  private static final int IDLE_LIMIT = 30_000;

  private final List<Life> lives = new ArrayList<>();
  private final Life test;
  private Async.@Nullable Action workerMain;
  private Subscription idleTimer = () -> {};
  private int lastId;

  Switchboard() {
    test = new Life(this, outsideTabs(Place.WORKER, "worker.js"), true);
    lives.add(test);
  }

  Life current() {
    return Fibres.local(JvmLoop.CONTEXT) instanceof Life life ? life : test;
  }

  void setWorker(Async.Action main) {
    if (workerMain != null || test.transport.isServing()) {
      throw new IllegalStateException(
          "There is a worker already. Call startWorker once, and serve only in its main.");
    }
    workerMain = main;
    test.address = outsideTabs(Place.PAGE, "test.html");
    wakeWorker();
  }

  @Nullable Life runningWorker() {
    return find(life -> life.is(Place.WORKER));
  }

  Life wakeWorker() {
    Life worker = runningWorker();
    if (worker == null) {
      worker = open(outsideTabs(Place.WORKER, "worker.js"));
      worker.start(Objects.requireNonNull(workerMain));
    }
    keepAwake(worker);
    return worker;
  }

  void keepAwake(Life life) {
    if (workerMain != null && life.is(Place.WORKER)) {
      idleTimer.close();
      idleTimer = life.later(IDLE_LIMIT, () -> close(life));
    }
  }

  Life openTab(String place, String url) {
    return open(new Address(place, url, ++lastId, 0, newDocumentId()));
  }

  Life openFrame(int tabId, String url) {
    return open(new Address(Place.CONTENT_SCRIPT, url, tabId, ++lastId, newDocumentId()));
  }

  Life openOffscreen() {
    if (find(life -> life.is(Place.OFFSCREEN)) != null) {
      throw new IllegalStateException("There is only one offscreen document. Close it first.");
    }
    return open(outsideTabs(Place.OFFSCREEN, "offscreen.html"));
  }

  private Life open(Address address) {
    Address.originOf(address.url());
    Life life = new Life(this, address, false);
    lives.add(life);
    return life;
  }

  private Address outsideTabs(String place, String path) {
    return new Address(place, Address.own(path), Address.NO_TAB, 0, newDocumentId());
  }

  private String newDocumentId() {
    return "document-" + ++lastId;
  }

  void close(Life closing) {
    int tabId = closing.address.tabId();
    boolean wholeTab = tabId != Address.NO_TAB && closing.address.frameId() == 0;
    for (Life life : all(l -> l.equals(closing) || (wholeTab && l.address.tabId() == tabId))) {
      lives.remove(life);
      life.end();
    }
  }

  void reload() {
    all(life -> life.is(Place.CONTENT_SCRIPT)).forEach(life -> life.transport.orphan());
    all(life -> !life.is(Place.CONTENT_SCRIPT) && !life.equals(test)).forEach(this::close);
    wakeWorker();
  }

  /** Returns the context that a route leads to from another, if there is one. */
  @Nullable Life receiver(Life caller, Route route) {
    if (route.address.equals(Place.WORKER)) {
      return wakeWorker();
    }
    if (route.address.equals(Place.OFFSCREEN)) {
      return find(life -> life.is(Place.OFFSCREEN));
    }
    boolean hasTabs = caller.is(Place.WORKER) || caller.is(Place.PAGE);
    return find(
        life ->
            hasTabs
                && !life.equals(caller)
                && isReachableInTab(life)
                && life.address.tabId() == route.tabId
                && life.address.frameId() == route.frameId);
  }

  /** Returns whom {@code runtime.sendMessage} reaches, waking the worker. */
  List<Life> extensionContexts() {
    wakeWorker();
    return all(life -> !life.is(Place.CONTENT_SCRIPT));
  }

  List<Life> tabs() {
    return all(Switchboard::isReachableInTab);
  }

  private static boolean isReachableInTab(Life life) {
    return life.address.tabId() != Address.NO_TAB && !life.transport.isOrphaned();
  }

  /** Delivers one message, and waits for the first reply or for all receivers to let go of it. */
  JsonValue send(JsonValue sender, boolean external, JsonValue message) {
    Deferred<JsonValue> reply = new Deferred<>();
    List<Life> receivers = extensionContexts();
    int[] left = {receivers.size()};
    for (Life life : receivers) {
      Runnable letGo =
          () -> {
            if (--left[0] == 0) {
              reply.resolve(JsonValue.NULL);
            }
          };
      Subscription watch = life.untilEnd(letGo);
      life.later(
          0,
          () -> {
            if (!life.transport.deliver(sender, external, (Node) message.toJs(), reply::resolve)) {
              watch.close();
              letGo.run();
            }
          });
    }
    return reply.promise().await();
  }

  private @Nullable Life find(Predicate<Life> wanted) {
    return lives.stream().filter(wanted).findFirst().orElse(null);
  }

  private List<Life> all(Predicate<Life> wanted) {
    return lives.stream().filter(wanted).toList();
  }
}
