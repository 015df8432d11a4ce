package dev.samovar.browser.internal;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Attaches to every page, frame and worker before it runs, and reports what they all log. */
public final class ConsoleWatcher {
  private static final Pattern EXTENSION_URL = Pattern.compile("^chrome-extension://([a-p]{32})/?");

  /** The JavaScript world that one extension's content scripts have in one frame. */
  public record World(CdpSession session, String targetId, int contextId, String origin) {}

  private final Cdp cdp;
  private final Consumer<ConsoleEntry> sink;
  private final Map<CdpSession, String> targetIds = new ConcurrentHashMap<>();
  private final Map<String, JsonObject> targets = new ConcurrentHashMap<>();
  private final Set<CdpSession> stopped = ConcurrentHashMap.newKeySet();
  private final List<World> worlds = new CopyOnWriteArrayList<>();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();
  private final Map<String, ConsoleEntry> exceptions = new ConcurrentHashMap<>();

  /**
   * Starts watching.
   *
   * @param serviceWorkers whether to attach to service workers too, which then never go idle
   */
  public ConsoleWatcher(Browser browser, boolean serviceWorkers, Consumer<ConsoleEntry> sink) {
    this.cdp = browser.connect();
    this.sink = sink;
    followTargets();
    followWorlds();
    followConsoles();
    List<String> types = new ArrayList<>(List.of("page", "background_page", "other"));
    if (serviceWorkers) {
      types.add("service_worker");
    }
    cdp.root().call("Target.setDiscoverTargets", Map.of("discover", true));
    cdp.root().call("Target.setAutoAttach", autoAttach(types));
  }

  /** Reports the entries of unhandled rejections that got a handler after all. */
  public void onRevoked(Consumer<ConsoleEntry> listener) {
    cdp.on(
        "Runtime.exceptionRevoked",
        (session, event) -> {
          ConsoleEntry entry = exceptions.remove(session.id() + Fields.text(event, "exceptionId"));
          if (entry != null) {
            listener.accept(entry);
          }
        });
  }

  /** The content-script worlds that exist now, oldest first. */
  public List<World> worlds() {
    return List.copyOf(worlds);
  }

  /** Returns once all that was logged before the call has been reported. */
  public void flush() {
    // Twice, because a rejection is reported, or revoked, by a task queued behind the first.
    visitAll();
    visitAll();
  }

  private void visitAll() {
    // A page that shows a dialog or is frozen never answers, hence the limit.
    CompletableFuture.allOf(
            targetIds.keySet().stream()
                .filter(session -> !stopped.contains(session))
                .map(session -> session.send("Runtime.evaluate", Map.of("expression", "0")))
                .toArray(CompletableFuture<?>[]::new))
        .exceptionally(closedMeanwhile -> null)
        .completeOnTimeout(null, 5, TimeUnit.SECONDS)
        .join();
  }

  private void followTargets() {
    cdp.on("Target.attachedToTarget", (parent, event) -> attached(event));
    cdp.on(
        "Target.targetInfoChanged",
        (root, event) -> {
          JsonObject target = event.getAsJsonObject("targetInfo");
          targets.replace(Fields.text(target, "targetId"), target);
        });
    cdp.on(
        "Target.detachedFromTarget",
        (parent, event) -> {
          CdpSession session = new CdpSession(cdp, Fields.text(event, "sessionId"));
          targets.remove(Fields.text(event, "targetId"));
          targetIds.remove(session);
          stopped.remove(session);
          forgetWorlds(session);
        });
    // A service worker keeps its target when it stops, and waits for us when it starts again.
    cdp.on("Inspector.targetCrashed", (session, event) -> stopped.add(session));
    cdp.on(
        "Inspector.targetReloadedAfterCrash",
        (session, event) -> {
          stopped.remove(session);
          session.post("Runtime.runIfWaitingForDebugger", Map.of());
        });
  }

  private void attached(JsonObject event) {
    CdpSession session = new CdpSession(cdp, Fields.text(event, "sessionId"));
    JsonObject target = event.getAsJsonObject("targetInfo");
    targetIds.put(session, Fields.text(target, "targetId"));
    targets.put(Fields.text(target, "targetId"), target);
    session.post("Runtime.enable", Map.of());
    session.post("Log.enable", Map.of());
    session.post("Target.setAutoAttach", autoAttach(List.of("iframe", "worker")));
    session.post("Runtime.runIfWaitingForDebugger", Map.of());
  }

  private static Map<String, ?> autoAttach(List<String> types) {
    List<?> filter = types.stream().map(type -> Map.of("type", type)).toList();
    return Map.of(
        "autoAttach", true, "waitForDebuggerOnStart", true, "flatten", true, "filter", filter);
  }

  private void followWorlds() {
    cdp.on(
        "Runtime.executionContextCreated",
        (session, event) -> {
          JsonObject context = event.getAsJsonObject("context");
          String origin = Fields.text(context, "origin");
          if (Fields.text(context, "auxData", "type").equals("isolated")
              && origin.startsWith("chrome-extension://")
              && !Fields.text(context, "name").startsWith("__playwright")) {
            String targetId = targetIds.getOrDefault(session, "");
            worlds.add(new World(session, targetId, context.get("id").getAsInt(), origin));
          }
        });
    cdp.on(
        "Runtime.executionContextDestroyed",
        (session, event) ->
            worlds.removeIf(world -> is(world, session, Fields.text(event, "executionContextId"))));
    cdp.on("Runtime.executionContextsCleared", (session, event) -> forgetWorlds(session));
  }

  private void forgetWorlds(CdpSession session) {
    worlds.removeIf(world -> world.session().equals(session));
  }

  private static boolean is(World world, CdpSession session, String contextId) {
    return world.session().equals(session) && contextId.equals(String.valueOf(world.contextId()));
  }

  private void followConsoles() {
    cdp.on(
        "Runtime.consoleAPICalled",
        (session, event) ->
            sink.accept(
                entry(session, event, Fields.text(event, "type"), ConsoleText.logged(event))));
    cdp.on(
        "Runtime.exceptionThrown",
        (session, event) -> {
          JsonObject details = event.getAsJsonObject("exceptionDetails");
          String thrown = ConsoleText.thrown(details);
          // A page that returns from the back/forward cache repeats its old errors.
          if (reported.add(session.id() + Fields.text(event, "timestamp") + thrown)) {
            String text = thrown.startsWith("Uncaught") ? thrown : "Uncaught " + thrown;
            ConsoleEntry entry = entry(session, details, "error", text);
            exceptions.put(session.id() + Fields.text(details, "exceptionId"), entry);
            sink.accept(entry);
          }
        });
    cdp.on(
        "Log.entryAdded",
        (session, event) -> {
          JsonObject entry = event.getAsJsonObject("entry");
          String source = Fields.text(entry, "source");
          // A Web Worker's messages arrive through its own session as well.
          if (!source.equals("worker")) {
            String url = source.equals("network") ? " " + Fields.text(entry, "url") : "";
            String text = Fields.text(entry, "text") + url;
            sink.accept(entry(session, entry, Fields.text(entry, "level"), text));
          }
        });
  }

  private ConsoleEntry entry(CdpSession session, JsonObject message, String level, String text) {
    JsonObject target = targets.getOrDefault(targetIds.getOrDefault(session, ""), new JsonObject());
    String url = Fields.text(target, "url");
    Matcher own = EXTENSION_URL.matcher(url);
    if (own.find()) {
      boolean isWorker = Fields.text(target, "type").equals("service_worker");
      return new ConsoleEntry(
          isWorker ? "worker" : url.substring(own.end()), own.group(1), level, text);
    }
    String contextId = Fields.text(message, "executionContextId");
    Stream<String> origins =
        worlds.stream().filter(world -> is(world, session, contextId)).map(World::origin);
    // In a page's main world, only the stack tells a content script from the page's own code.
    Stream<String> scripts =
        message.get("stackTrace") instanceof JsonObject stack
            ? Fields.objects(stack, "callFrames").stream().map(frame -> Fields.text(frame, "url"))
            : Stream.empty();
    return Stream.concat(origins, scripts.limit(1))
        .map(EXTENSION_URL::matcher)
        .filter(Matcher::find)
        .findFirst()
        .map(id -> new ConsoleEntry("content script in " + url, id.group(1), level, text))
        .orElseGet(() -> new ConsoleEntry(url, "", level, text));
  }
}
