package dev.samovar.testkit;

import com.google.gson.JsonObject;
import dev.samovar.browser.internal.Cdp;
import dev.samovar.browser.internal.CdpSession;
import dev.samovar.browser.internal.ConsoleEntry;
import dev.samovar.browser.internal.Fields;
import dev.samovar.browser.internal.Polling;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Follows, starts and stops service workers without attaching a debugger to them. */
final class ServiceWorkers {
  /** One installed script, and how often it has been seen to stop. */
  record Version(long id, String url, String status, String running, String targetId, int stops) {
    boolean isRunning() {
      return running.equals("running");
    }
  }

  private final Map<Long, Version> versions = new ConcurrentHashMap<>();
  private final List<String> errors = new CopyOnWriteArrayList<>();
  private final List<String> echoesDue = new CopyOnWriteArrayList<>();
  private final CdpSession page;

  /** Takes any page that stays open, since only pages speak this part of the protocol. */
  ServiceWorkers(CdpSession page, Consumer<ConsoleEntry> errorSink) {
    this.page = page;
    Cdp cdp = page.connection();
    cdp.on(
        "ServiceWorker.workerVersionUpdated",
        (session, event) -> Fields.objects(event, "versions").forEach(this::update));
    cdp.on(
        "ServiceWorker.workerErrorReported",
        (session, event) -> {
          String text = Fields.text(event, "errorMessage", "errorMessage");
          if (!isEcho(text)) {
            errors.add(text);
            errorSink.accept(new ConsoleEntry("worker", "", "error", text));
          }
        });
    page.call("ServiceWorker.enable");
  }

  Optional<Version> newest(String origin) {
    return versions.values().stream()
        .filter(version -> version.url().startsWith(origin))
        .max(Comparator.comparing(Version::id));
  }

  /** Waits until a worker newer than the {@link #mark} is active. */
  void awaitInstall(String origin, long previous) {
    Version installed =
        Polling.value(
            "the worker to install",
            () ->
                newest(origin)
                    .filter(version -> version.id() > previous)
                    .filter(version -> version.status().matches("activated|redundant")));
    if (installed.status().equals("redundant")) {
      throw new AssertionError("The worker failed to start:\n" + String.join("\n", errors));
    }
  }

  /** A mark for {@link #awaitInstall}: workers installed from now on have higher ids. */
  long mark() {
    errors.clear();
    return versions.keySet().stream().max(Long::compare).orElse(-1L);
  }

  Version start(String origin) {
    return Polling.value(
        "the worker to start",
        () -> {
          Optional<Version> version = newest(origin);
          if (version.isPresent() && version.get().running().equals("stopped")) {
            page.call("ServiceWorker.startWorker", Map.of("scopeURL", origin));
          }
          return version.filter(Version::isRunning);
        });
  }

  void stop(String origin) {
    Version before = current(origin);
    if (!before.running().equals("stopped")) {
      page.call("ServiceWorker.stopWorker", Map.of("versionId", String.valueOf(before.id())));
      // Counted, because a pending event may start it again before we look.
      Polling.until("the worker to stop", () -> current(origin).stops() > before.stops());
    }
  }

  Version current(String origin) {
    // The reply comes behind any news of a start or stop that has already happened.
    page.call("ServiceWorker.enable");
    return Polling.value("the worker to be registered", () -> newest(origin));
  }

  /** Chrome reports a thrown error twice: as an exception, and as a line of the console. */
  private boolean isEcho(String text) {
    if (echoesDue.remove(text)) {
      return true;
    }
    if (text.startsWith("Uncaught") && !text.startsWith("Uncaught (in promise)")) {
      echoesDue.add(text);
    }
    return false;
  }

  private void update(JsonObject news) {
    long id = news.get("versionId").getAsLong();
    String running = Fields.text(news, "runningStatus");
    Version old = versions.get(id);
    boolean stopped = old != null && !old.running().equals("stopped") && running.equals("stopped");
    versions.put(
        id,
        new Version(
            id,
            Fields.text(news, "scriptURL"),
            Fields.text(news, "status"),
            running,
            Fields.text(news, "targetId"),
            (old == null ? 0 : old.stops()) + (stopped ? 1 : 0)));
  }
}
