package dev.samovar.benchmarks;

import java.util.List;
import java.util.Locale;

/** The measurements of one contender in one case. */
record Samples(List<Double> values) {
  Samples {
    values = values.stream().sorted().toList();
  }

  double median() {
    return quantile(0.5);
  }

  /** Interpolates between the two nearest values. */
  double quantile(double share) {
    double position = share * (values.size() - 1);
    double below = values.get((int) Math.floor(position));
    return below + (values.get((int) Math.ceil(position)) - below) * (position % 1);
  }

  /** The median, then the range of the middle half. */
  @Override
  public String toString() {
    return values.size() == 1
        ? figure(median())
        : figure(median()) + " (" + figure(quantile(0.25)) + " to " + figure(quantile(0.75)) + ")";
  }

  static String figure(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
