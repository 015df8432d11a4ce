package dev.samovar.tests.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * One step of a random program on a stored map.
 *
 * @param number a value that no other step writes, or the milliseconds to wait
 */
record Step(Kind kind, String key, int number, List<Step> body) {
  enum Kind {
    PUT,
    REMOVE,
    CLEAR,
    /** Puts a value that the area refuses, if it is {@code sync}. */
    PUT_TOO_MUCH,
    UPDATE,
    TRANSACTION,
    GET,
    LIST,
    SLEEP,
    THROW,
    /** Runs the body and swallows its exception. */
    TRY,
    /** Runs the body on a fibre that nobody awaits. */
    FORK,
    /** Runs each step of the body on a fibre, and waits until all end or one fails. */
    ALL,
    /** Runs the body's one write from a timer. */
    TIMER,
    SEQUENCE
  }

  /** Makes programs from a seed. */
  static final class Generator {
    private static final int KEYS = 4;
    private static final int DEPTH = 3;

    private final Random random;
    private final boolean mayStall;
    private int lastValue;

    Generator(Random random, boolean mayStall) {
      this.random = random;
      this.mayStall = mayStall;
    }

    /** Returns a write, which is mostly an update or a transaction. */
    Step call() {
      return random.nextInt(4) == 0 ? plainWrite() : withBody(0);
    }

    private Step plainWrite() {
      int roll = random.nextInt(16);
      Kind kind = roll < 11 ? Kind.PUT : Kind.REMOVE;
      return step(roll == 0 ? Kind.CLEAR : roll == 1 ? Kind.PUT_TOO_MUCH : kind, List.of());
    }

    private Step withBody(int depth) {
      return step(random.nextInt(3) == 0 ? Kind.UPDATE : Kind.TRANSACTION, steps(depth + 1));
    }

    private List<Step> steps(int depth) {
      List<Step> steps = new ArrayList<>();
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        steps.add(next(depth));
      }
      return steps;
    }

    private Step next(int depth) {
      return switch (random.nextInt(depth < DEPTH ? 20 : 12)) {
        case 0, 1, 2, 3, 4 -> plainWrite();
        case 5, 6 -> step(Kind.GET, List.of());
        case 7 -> step(Kind.LIST, List.of());
        case 8, 9, 10 -> new Step(Kind.SLEEP, "", pause(), List.of());
        case 11 -> step(Kind.THROW, List.of());
        case 12, 13 -> withBody(depth);
        case 14 -> step(Kind.TRY, List.of(withBody(depth)));
        case 15, 16 -> step(Kind.FORK, steps(depth + 1));
        case 17 -> new Step(Kind.TIMER, "", random.nextInt(10), List.of(plainWrite()));
        default -> step(Kind.ALL, List.of(sequence(depth), sequence(depth)));
      };
    }

    private Step sequence(int depth) {
      return step(Kind.SEQUENCE, steps(depth + 1));
    }

    private int pause() {
      return mayStall && random.nextInt(12) == 0 ? random.nextInt(16_000) : random.nextInt(6);
    }

    private Step step(Kind kind, List<Step> body) {
      return new Step(kind, "k" + random.nextInt(KEYS), ++lastValue, body);
    }
  }
}
