package dev.samovar.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Samples FAST = new Samples(List.of(4.0, 1.0, 3.0, 2.0));
  private static final Samples SLOW = new Samples(List.of(10.0));
  private static final Samples FLOOR = new Samples(List.of(2.0));

  @Test
  void aRowShowsMedianSpreadRatioAndVerdict() {
    List<Row> rows =
        List.of(
            new Row("a", "ms", FAST, SLOW, FLOOR, 0.25, false),
            new Row("b", "ms", FAST, SLOW, FLOOR, 1.2, true));

    assertThat(Row.markdown(rows).lines().skip(2))
        .containsExactly(
            "| `a` | ms | 2.50 (1.75 to 3.25) | 10.0 | 2.00 | 0.25 | 0.25: met |",
            "| `b` | ms | 2.50 (1.75 to 3.25) | 10.0 | 2.00 | 0.25 | 1.2 of the floor: **missed** (1.25) |");
  }

  @Test
  void namesChooseCasesAndNoNameChoosesAll() {
    assertThat(Choice.of("validate, rpc brief").cases())
        .extracting(Case::name, Case::samples)
        .containsExactly(tuple("rpc", 7), tuple("validate", 7));
    assertThat(Choice.of("cases").has(Choice.DASHBOARD)).isFalse();
    assertThat(Choice.of("")).isEqualTo(Choice.of("all"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Choice.of("rcp"))
        .withMessageContaining("no benchmark \"rcp\". Choose from: rpc, rpc-large");
  }

  @Test
  void partOfTheTableCannotBeRecorded() {
    assertThat(Choice.of("record cases").intoManual()).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> Choice.of("record rpc"));
    assertThatIllegalArgumentException().isThrownBy(() -> Choice.of("record brief"));
  }

  @Test
  void recordingReplacesOnePartOfTheManual() throws IOException {
    String manual = Files.readString(Report.MANUAL);
    for (String part : List.of("machine", "cases", "scripts", "dashboard", "lighthouse", "build")) {
      String renewed = Report.renew(Report.renew(manual, part, "first run"), part, "second run");

      assertThat(renewed).containsOnlyOnce("second run").doesNotContain("first run");
      assertThat(renewed.split("<!--", -1)).hasSameSizeAs(manual.split("<!--", -1));
    }
  }

  @Test
  void contendersTakeTurnsAndTheWarmUpIsDropped() {
    AtomicInteger calls = new AtomicInteger();

    List<Samples> rounds =
        new Turns(2, 3).take(List.of("a", "b"), name -> calls.getAndIncrement() >> 1);

    assertThat(rounds).hasSize(2).containsOnly(new Samples(List.of(2.0, 3.0, 4.0)));
  }

  @Test
  void theJsonHoldsMedians() {
    assertThat(Row.json(List.of(new Row("a", "ms", FAST, SLOW, FLOOR, 1, false))))
        .hasToString("{\"a\":{\"ours\":2.5,\"peer\":10,\"floor\":2,\"unit\":\"ms\"}}");
  }
}
