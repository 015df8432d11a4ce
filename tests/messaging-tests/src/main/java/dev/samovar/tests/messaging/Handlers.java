package dev.samovar.tests.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Deferred;
import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Sender;
import java.util.List;

/** Serves {@link Probe}, and notes in a journal what reached it. */
final class Handlers implements Probe {
  private final String name;
  private final List<String> journal;

  Handlers(String name, List<String> journal) {
    this.name = name;
    this.journal = journal;
  }

  @Override
  public String who() {
    Async.sleep(1);
    Sender sender = Sender.current();
    return name
        + " <- "
        + sender.caller()
        + " "
        + sender.tabId()
        + "/"
        + sender.frameId()
        + " "
        + sender.origin();
  }

  @Override
  public int save(Note note, int copies) throws AlreadySaved {
    journal.add("save " + note.title());
    if (note.title().equals("twin")) {
      throw new AlreadySaved(new Note("twin", List.of("older"), null), "It is there already.");
    }
    return copies;
  }

  @Override
  public JsonValue echo(JsonValue value) {
    return value;
  }

  @Override
  public void crash() {
    throw new IllegalStateException("the secret recipe");
  }

  @Override
  public String blank() {
    return " ";
  }

  @Override
  public void hang(Cancellation cancellation) {
    journal.add("hanging");
    Deferred<Boolean> cancelled = new Deferred<>();
    cancellation.onCancel(() -> cancelled.resolve(true));
    cancelled.promise().await();
    journal.add("cancelled");
    cancellation.throwIfCancelled();
  }

  @Override
  public void overrun() {
    hang(Cancellation.current());
  }

  @Override
  public int count(int to, Progress<Integer> progress) {
    for (int i = 1; i <= to; i++) {
      progress.report(i);
      if (i % 2 == 0) {
        Async.sleep(1);
      }
    }
    return to;
  }

  @Override
  public String text(int length) {
    return "x".repeat(length);
  }

  @Override
  public int once(int number, int millis) {
    Topics.RUNS.publish(number);
    Async.sleep(millis);
    return number;
  }

  @Override
  public int again(int number, int millis) {
    return once(number, millis);
  }

  @Override
  public String greet() {
    Sender sender = Sender.current();
    journal.add("greet");
    return sender.caller() + " " + sender.extensionId();
  }
}
