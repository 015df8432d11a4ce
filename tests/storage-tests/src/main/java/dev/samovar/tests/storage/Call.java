package dev.samovar.tests.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A write that a random program made outside any transaction, and what the program saw of it. */
final class Call {
  enum Outcome {
    RETURNED,
    THREW,
    /** Its context was stopped, or Chrome failed, so it may be stored or not. */
    UNKNOWN
  }

  /** A read or write, which acts on a model of the map and says whether it fits that state. */
  record Effect(String text, Predicate<Map<String, String>> fits) {}

  /** One run of a call's function, or of a function nested in that. */
  static final class Run {
    final Call call;
    final @Nullable Run parent;
    final List<Effect> effects = new ArrayList<>();

    /** The write that follows the function, and all that is nested in it. */
    @Nullable Effect last;

    boolean functionRuns;
    boolean functionReturned;
    boolean returnedToParent;

    Run(Call call, @Nullable Run parent) {
      this.call = call;
      this.parent = parent;
    }

    /** Takes in a nested call that has returned. One that comes late belongs to the call around. */
    void adopt(Run nested) {
      if (returnedToParent) {
        Objects.requireNonNull(parent).adopt(nested);
      } else {
        effects.addAll(nested.allEffects());
        nested.returnedToParent = true;
      }
    }

    List<Effect> allEffects() {
      List<Effect> all = new ArrayList<>(effects);
      if (last != null) {
        all.add(last);
      }
      return all;
    }

    /** Whether a read from here is one of the transaction, and not of a fibre that outlived it. */
    boolean isOpen() {
      return functionRuns && (parent == null || parent.isOpen());
    }

    /** Whether its effects count if its call does. */
    boolean counts() {
      return parent == null ? equals(call.lastRun) : returnedToParent && parent.counts();
    }
  }

  final int started;

  /** The run that set the timer which made this call, if one did. */
  final @Nullable Run cause;

  int runs;
  int ended = Integer.MAX_VALUE;
  Outcome outcome = Outcome.UNKNOWN;
  @Nullable Run lastRun;

  Call(int started, @Nullable Run cause) {
    this.started = started;
    this.cause = cause;
  }

  @Override
  public String toString() {
    List<String> texts = new ArrayList<>();
    if (lastRun != null) {
      lastRun.allEffects().forEach(effect -> texts.add(effect.text()));
    }
    return "\n"
        + started
        + ".."
        + ended
        + " "
        + outcome
        + (cause == null ? " " : " timer ")
        + texts;
  }
}
