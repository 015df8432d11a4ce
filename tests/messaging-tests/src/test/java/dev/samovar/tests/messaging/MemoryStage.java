package dev.samovar.tests.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The contract's stage on the JVM. */
final class MemoryStage implements Stage {
  private final InMemoryMessaging messaging;
  private final TestClock clock;
  private final List<Throwable> uncaught = new ArrayList<>();
  private final Simulated worker = new Simulated();

  MemoryStage(InMemoryMessaging messaging, TestClock clock) {
    this.messaging = messaging;
    this.clock = clock;
    worker.context = messaging.startWorker(() -> worker.agent = Agent.start("worker"));
  }

  /** {@code Async.start(...).await()} is there to rethrow checked exceptions as unchecked. */
  private final class Simulated implements Context {
    private InMemoryContext context;

    /** The worker gets a new one each time that it starts. */
    private Agent agent;

    @Override
    public String obey(String command) {
      return Async.start(() -> context.call(() -> agent.obey(command))).await();
    }

    @Override
    public JsonValue send(JsonValue message) {
      return context.sendMessage(message);
    }

    @Override
    public int tabId() {
      return context.tabId();
    }

    @Override
    public int frameId() {
      return context.frameId();
    }

    @Override
    public Context openFrame(String host) {
      return start(context.openFrame(originOf(host) + "/"), "content");
    }

    @Override
    public void close() {
      context.close();
    }
  }

  private Context start(InMemoryContext context, String name) {
    Simulated simulated = new Simulated();
    simulated.context = context;
    simulated.agent = Async.start(() -> context.call(() -> Agent.start(name))).await();
    return simulated;
  }

  /** Returns the uncaught errors that no test expected. */
  List<Throwable> unexpected() {
    return uncaught;
  }

  @Override
  public String extensionOrigin() {
    return "chrome-extension://abcdefghijklmnopabcdefghijklmnop";
  }

  @Override
  public String originOf(String host) {
    return "http://" + host;
  }

  @Override
  public Context worker() {
    return worker;
  }

  @Override
  public Context openPage() {
    return start(messaging.openPage(), "page");
  }

  @Override
  public Context openOffscreen() {
    return start(messaging.openOffscreen(), "offscreen");
  }

  @Override
  public Context openTab(String host) {
    return start(messaging.openTab(originOf(host) + "/"), "content");
  }

  @Override
  public JsonValue sendFromWebPage(String host, JsonValue message) {
    return messaging.sendFromWebPage("http://" + host + ":8080/", message);
  }

  @Override
  public JsonValue sendFromExtension(OtherExtension sender, JsonValue message) {
    return messaging.sendFromExtension(
        sender == OtherExtension.FRIEND ? Probe.FRIEND : "p".repeat(32), message);
  }

  @Override
  public void reloadExtension() {
    messaging.reloadExtension();
  }

  @Override
  public void pause(int millis) {
    clock.advance(Duration.ofMillis(millis));
  }

  @Override
  public void eventually(Runnable assertions) {
    pause(1000);
    assertions.run();
  }

  @Override
  public void expectError(String text) {
    uncaught.addAll(clock.takeUncaught());
    assertThat(uncaught.remove(0).toString()).contains(text);
  }
}
