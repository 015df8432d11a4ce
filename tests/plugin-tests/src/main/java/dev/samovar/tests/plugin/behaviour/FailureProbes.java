package dev.samovar.tests.plugin.behaviour;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Exceptions, those that JavaScript would not throw among them. */
final class FailureProbes {
  private static final class Leaky implements AutoCloseable {
    @Override
    public void close() throws IOException {
      throw new IOException("on close");
    }
  }

  private FailureProbes() {}

  static void run(Transcript out) {
    int[] numbers = {3, 0, -1};
    String[] names = new String[1];
    out.addFailure("read past the end", () -> out.add("read", numbers[numbers[0]]));
    out.addFailure("write before the start", () -> numbers[numbers[2]] = 1);
    out.addFailure("int division", () -> out.add("quotient", numbers[0] / numbers[1]));
    out.addFailure("long remainder", () -> out.add("rest", 5L % numbers[1]));
    out.addFailure("double division", () -> out.add("quotient", 1.0 / numbers[1]));
    out.addFailure("null receiver", () -> out.add("length", names[0].length()));
    out.addFailure("null argument", () -> out.add("joined", "a".concat(names[0])));
    out.addFailure("list index", () -> out.add("item", new ArrayList<>(List.of(1)).get(1)));
    out.addFailure("not a number", () -> out.add("number", Integer.parseInt("x")));
    try {
      out.add("length", names[0].length());
    } catch (NullPointerException e) {
      out.add("caught by its class", true);
    }
    try (Leaky leaky = new Leaky()) {
      throw new IllegalStateException("in " + leaky.getClass().getSimpleName(), new Error("deep"));
    } catch (IllegalStateException | IOException e) {
      out.add("suppressed", e + " / " + e.getCause() + " / " + List.of(e.getSuppressed()));
    } finally {
      out.add("finally", new RuntimeException().getSuppressed().length);
    }
  }
}
