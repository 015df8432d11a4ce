package dev.samovar.tests.messaging;

import dev.samovar.codec.JsonValue;
import dev.samovar.messaging.Caller;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;

/** The service that every context serves. */
@Service
@From(Caller.CONTENT_SCRIPT)
interface Probe {
  /** The id of the other extension that is let in. */
  String FRIEND = "ofepaiohnfeeddpeggfdobmmofjnlole";

  int STICK_MILLIS = 500;

  /** Awaits, then says who answered and who asked. */
  Who who();

  /** Returns the number of copies. A note called "twin" is there already. */
  @From
  int save(Note note, @Min(1) @Max(9) int copies) throws AlreadySaved;

  JsonValue echo(JsonValue value);

  /** Throws something undeclared. */
  @From(value = Caller.CONTENT_SCRIPT, origins = "http://127.0.0.1:*")
  void crash();

  /** Breaks its own constraint. */
  @NotBlank
  String blank();

  /** Runs until it is cancelled. */
  void hang(Cancellation cancellation);

  /** Like {@link #hang}, with a short deadline. */
  @Deadline(millis = 300)
  void overrun();

  /** Never ends. It ignores its cancellation, and keeps reporting. */
  @Deadline(millis = STICK_MILLIS)
  void stick(Progress<Integer> progress, Cancellation cancellation);

  /** Reports each number up to the given one, and returns that. */
  int count(int to, Progress<Integer> progress);

  /** Returns a text of that length. */
  String text(int length);

  /** Announces on {@link Topics#RUNS} that it runs, sleeps, and returns the number. */
  int once(int number, int millis);

  /** Like {@link #once}, but may be repeated. */
  @Idempotent
  int again(int number, int millis);

  @From(extensions = FRIEND, origins = "http://127.0.0.1:*")
  Greeting greet();
}
