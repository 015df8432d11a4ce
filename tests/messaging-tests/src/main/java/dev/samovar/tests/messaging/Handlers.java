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
  private final Journal journal;

  Handlers(String name, Journal journal) {
    this.name = name;
    this.journal = journal;
  }

  @Override
  public Who who() {
    Async.sleep(1);
    Sender sender = Sender.current();
    return new Who(name, sender.caller(), sender.tabId(), sender.frameId(), sender.origin());
  }

  @Override
  public int save(Note note, int copies) throws AlreadySaved {
    journal.saved().add(note.title());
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
    journal.events().add(Journal.Event.HANGING);
    Deferred<Boolean> cancelled = new Deferred<>();
    cancellation.onCancel(() -> cancelled.resolve(true));
    cancelled.promise().await();
    journal.events().add(Journal.Event.CANCELLED);
    cancellation.throwIfCancelled();
  }

  @Override
  public void overrun() {
    hang(Cancellation.current());
  }

  @Override
  public void stick(Progress<Integer> progress, Cancellation cancellation) {
    journal.events().add(Journal.Event.STUCK);
    while (true) {
      progress.report(0);
      Async.sleep(100);
    }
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
  public Greeting greet() {
    Sender sender = Sender.current();
    journal.events().add(Journal.Event.GREETED);
    return new Greeting(sender.caller(), sender.extensionId());
  }
}
