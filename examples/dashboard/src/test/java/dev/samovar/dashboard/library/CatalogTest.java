package dev.samovar.dashboard.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.search.Query;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class CatalogTest {
  private final Library library = new StoredLibrary(new Ledger(ChangeLog.NONE));
  private TestClock clock;

  @BeforeEach
  void fill(TestClock clock) throws LibraryException {
    this.clock = clock;
    library.importAll(Samples.libraryOf(100));
    clock.settle();
  }

  @Test
  void opensWithTheNewestAndReadsTheRestOnDemand() {
    Catalog catalog = Catalog.open();

    assertThat(catalog.recent(2)).extracting(Resource::id).containsExactly("r100", "r99");
    assertThat(catalog.overview().total()).isEqualTo(100);
    assertThat(all(catalog)).hasSize(20);

    catalog.loadAll();
    pass();
    assertThat(all(catalog)).hasSize(100);
  }

  @Test
  void theRecentListOutlivesTheDeletionOfAllThatItHeld() throws LibraryException {
    Catalog catalog = Catalog.open();

    library.delete(List.of(), IntStream.rangeClosed(71, 100).mapToObj(n -> "r" + n).toList());
    pass();
    catalog.recent(2);
    pass();

    assertThat(catalog.recent(2)).extracting(Resource::id).containsExactly("r70", "r69");
  }

  @Test
  void aDamagedRecordIsCountedAndHidesNoOther(InMemoryStorage storage) {
    storage.local().set("resources/r100", JsonValue.of("damaged"));

    Catalog catalog = Catalog.open();
    pass();

    assertThat(all(catalog)).hasSize(99);
    assertThat(catalog.unreadable()).isEqualTo(1);
  }

  private void pass() {
    clock.advance(Duration.ofSeconds(1));
  }

  private static List<Resource> all(Catalog catalog) {
    return catalog.index().find(Query.in(resource -> true));
  }
}
