package dev.samovar.benchmarks;

import java.util.List;

/**
 * One row of the comparison.
 *
 * @param target the most that ours may be, as a share of the peer's
 * @param repeats how often one sample does the work
 * @param gap the idle milliseconds before each repeat
 */
record Case(String name, double target, int samples, int repeats, int gap) {
  static final Case WORKER_SIZE = new Case("worker-size", 1.0, 1, 1, 0);

  static final List<Case> ALL =
      List.of(
          new Case("rpc", 0.5, 21, 200, 0),
          new Case("rpc-large", 1.0, 21, 10, 0),
          new Case("read20", 0.25, 21, 50, 0),
          new Case("write20", 0.5, 21, 50, 0),
          new Case("update", 0.7, 21, 1, 0),
          new Case("write1", 1.2, 21, 8, 20),
          new Case("validate", 1.0, 21, 5, 0),
          new Case("cold-start", 1.1, 31, 1, 50),
          WORKER_SIZE);

  Case briefly() {
    return equals(WORKER_SIZE) ? this : new Case(name, target, samples / 3, repeats, gap);
  }

  /** Whether the peer has an explicit batch call for the same work. */
  boolean hasBatchForm() {
    return name.equals("read20") || name.equals("write20");
  }

  /** Whether the target is a share of the floor's time, since the peer's way is not a safe one. */
  boolean isAgainstFloor() {
    return name.equals("write1");
  }

  boolean stopsWorker() {
    return name.equals("cold-start");
  }
}
