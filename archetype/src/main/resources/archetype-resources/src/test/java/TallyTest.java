package $package;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.samovar.testkit.InMemoryExtension;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class TallyTest {
  @Test
  void addsUpArticles() {
    TallyRpc.serve(new StoredTally());
    Tally tally = TallyRpc.inWorker();

    assertEquals(1, tally.add(200));
    assertEquals(2, tally.add(201));

    assertEquals(new Totals(2, 3), Totals.STORED.get());
  }
}
