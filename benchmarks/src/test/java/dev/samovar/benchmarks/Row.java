package dev.samovar.benchmarks;

import dev.samovar.codec.JsonValue;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The outcome of one case.
 *
 * @param target the most that the ratio should be; NaN for a row that is only reported
 * @param againstFloor whether the target is about the floor rather than the peer
 */
record Row(
    String name,
    String unit,
    Samples ours,
    Samples peer,
    Samples floor,
    double target,
    boolean againstFloor) {

  /** Takes the samples of ours, the peer and the floor. */
  static Row of(Case test, String unit, List<Samples> all) {
    return new Row(
        test.name(),
        unit,
        all.get(0),
        all.get(1),
        all.get(2),
        test.target(),
        test.isAgainstFloor());
  }

  /** Returns a row with no target, for another form of the peer. */
  Row against(String otherName, Samples otherPeer) {
    return new Row(otherName, unit, ours, otherPeer, floor, Double.NaN, false);
  }

  static String markdown(List<Row> rows) {
    return """
        | Case | Unit | Samovar | Peer | Floor | Samovar / peer | Target |
        |---|---|---|---|---|---|---|
        """
        + rows.stream().map(Row::line).collect(Collectors.joining());
  }

  static JsonValue json(List<Row> rows) {
    JsonValue.Builder all = JsonValue.object();
    for (Row row : rows) {
      all.put(
          row.name,
          JsonValue.object()
              .put("ours", rounded(row.ours))
              .put("peer", rounded(row.peer))
              .put("floor", rounded(row.floor))
              .put("unit", row.unit)
              .build());
    }
    return all.build();
  }

  static String outcome(double figure, double limit) {
    return figure <= limit ? "met" : "**missed**";
  }

  private static double rounded(Samples samples) {
    return Math.rint(samples.median() * 10_000) / 10_000;
  }

  private String line() {
    String ratio = Samples.figure(ours.median() / peer.median());
    return "| `%s` | %s | %s | %s | %s | %s | %s |\n"
        .formatted(name, unit, ours, peer, floor, ratio, verdict());
  }

  private String verdict() {
    if (Double.isNaN(target)) {
      return "none";
    }
    double ratio = ours.median() / (againstFloor ? floor : peer).median();
    String outcome = outcome(ratio, target);
    return againstFloor
        ? target + " of the floor: " + outcome + " (" + Samples.figure(ratio) + ")"
        : target + ": " + outcome;
  }
}
