package dev.samovar.dashboard.search;

import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.search.Query.Order;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SearchIndexTest {
  private final SearchIndex index = new SearchIndex();

  @BeforeEach
  void fill() {
    index.put(
        resource(1, "Café logs", DATABASE).withAssessment("", 5).withNotes(List.of("rust"), ""));
    index.put(
        resource(2, "Buffers", DATABASE)
            .withAssessment("About logs", 3)
            .withNotes(List.of("rusty", "rust"), ""));
    index.put(resource(3, "Allocators", null).withNotes(List.of("rusty"), "see the café"));
  }

  @Test
  void needsEveryWordInAnyFieldIgnoringCaseAndAccents() {
    assertThat(search("CAFE alloc")).containsExactly("r3");
    assertThat(search("example.test/2")).containsExactly("r2");
    assertThat(search("cafe buffers")).isEmpty();
    assertThat(search(".*")).isEmpty();
  }

  @Test
  void titlesComeBeforeNewerMatchesElsewhere() {
    assertThat(search("logs")).containsExactly("r1", "r2");
  }

  @Test
  void aHashAsksForAWholeTag() {
    assertThat(search("#rust")).containsExactly("r2", "r1");
  }

  @Test
  void filtersAndOrders() {
    assertThat(find(new Query("", r -> true, "Rusty", 3, Order.NEWEST))).containsExactly("r2");
    assertThat(find(Query.in(r -> r.projectId() == null))).containsExactly("r3");
    assertThat(find(new Query("", r -> true, "", 0, Order.RATING)))
        .containsExactly("r1", "r2", "r3");
    assertThat(find(new Query("", r -> true, "", 0, Order.TITLE)))
        .containsExactly("r3", "r2", "r1");
    assertThat(index.tags(r -> r.projectId() != null)).containsExactly("rust", "rusty");
  }

  @Test
  void followsChangesAfterASearch() {
    assertThat(search("")).containsExactly("r3", "r2", "r1");

    index.remove("r3");
    index.put(resource(1, "Renamed", null).withSavedAt(Long.MAX_VALUE));
    index.put(resource(0, "Oldest", null));

    assertThat(search("")).containsExactly("r1", "r2", "r0");
    assertThat(search("cafe")).isEmpty();
  }

  private List<String> search(String text) {
    return find(new Query(text, resource -> true, "", 0, Order.NEWEST));
  }

  private List<String> find(Query query) {
    return index.find(query).stream().map(Resource::id).toList();
  }
}
