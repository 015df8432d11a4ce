package dev.samovar.dashboard.save;

import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.GAME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.samovar.chrome.Async;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.classify.BuiltInClassifier;
import dev.samovar.dashboard.classify.ClassifierChain;
import dev.samovar.dashboard.classify.Verdict;
import dev.samovar.dashboard.library.ChangeLog;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.StoredLibrary;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.library.Vocabularies;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class SaveQueueTest implements Wakeup {
  private static final String URL = "https://a.test/page";
  private static final Filing BY_AI = Filing.byAi("model");

  private final Ledger ledger = new Ledger(ChangeLog.NONE);
  private final Library library = new StoredLibrary(ledger);
  private final List<Page> judged = new ArrayList<>();
  private final SaveQueue queue = newQueue();
  private boolean armed;

  @BeforeEach
  void addProjects() throws LibraryException {
    library.importAll(Samples.library());
  }

  @Test
  void storesThePageBeforeItIsClassified() throws LibraryException {
    String id = queue.add("Title", URL, "").resourceId();
    assertThat(Tables.RESOURCES.get(id).filing()).isEqualTo(Filing.PENDING);
    assertThat(judged).isEmpty();
    assertThat(armed).isTrue();

    queue.resume();

    assertThat(Tables.RESOURCES.get(id))
        .extracting(Resource::projectId, Resource::purpose, Resource::rating, Resource::filing)
        .containsExactly(GAME.id(), "Purpose", 4, BY_AI);
    assertThat(armed).isFalse();
  }

  @Test
  void aRepeatAddsOnlyItsSelectionAndThatOnce() throws LibraryException {
    String id = queue.add("Title", URL, "First").resourceId();

    assertThat(queue.add("Other", URL + "?utm_source=x", "Second")).isEqualTo(new Saved(id, true));
    queue.add("Other", URL, "Second");

    assertThat(library.everything().resources())
        .extracting(Resource::note)
        .containsExactly("First\n\nSecond");
  }

  @Test
  void thePagesTextIsKeptOnlyUntilItIsFiled(InMemoryStorage storage) throws LibraryException {
    String id = queue.add("", URL, "Chosen.").resourceId();
    queue.describe(id, new Page("Elsewhere", "https://b.test/", "", "Another page"));
    queue.describe(id, new Page("Real title", URL, "About", "Body"));

    newQueue().resume();

    assertThat(judged).containsExactly(new Page("Real title", URL, "About", "Chosen. Body"));
    assertThat(Tables.RESOURCES.get(id).title()).isEqualTo("Real title");
    assertThat(storage.local().getAll().toString()).doesNotContain("Body");
  }

  @Test
  void theUsersChoicesBeatAVerdictThatComesLater(TestClock clock) throws LibraryException {
    Resource moved = Tables.RESOURCES.get(queue.add("Moved", URL, "").resourceId());
    String deleted = queue.add("Deleted", URL + 2, "").resourceId();
    Async.run(() -> queue.file(moved.id()));
    Async.run(() -> queue.file(deleted));
    clock.advance(Duration.ofMillis(500));

    library.editResource(moved, moved.filedIn(DATABASE.id(), moved.filing()));
    library.delete(List.of(), List.of(deleted));
    queue.resume();

    assertThat(judged).hasSize(2);
    assertThat(library.everything().resources())
        .extracting(Resource::projectId)
        .containsExactly(DATABASE.id());
  }

  @Test
  void aBatchCountsRepeatsAndIsFiledOnceByRivalRuns(TestClock clock) throws LibraryException {
    queue.addAll(links(3));
    Batch batch = queue.addAll(links(5));
    assertThat(batch)
        .extracting(Batch::added, Batch::repeats, Batch::filed)
        .containsExactly(5, 3, 0);

    Async.run(queue::resume);
    queue.resume();
    clock.settle();

    assertThat(judged).hasSize(5).doesNotHaveDuplicates();
    assertThat(Batch.STORED.get().filed()).isEqualTo(5);
  }

  @Test
  void losesAndDoublesNothingWhereverTheWorkerStops(
      InMemoryMessaging messaging, InMemoryStorage storage, TestClock clock) throws Exception {
    queue.addAll(links(6));
    storage.setLatency(10);

    // Each worker lives a little longer, so that the stops fall on every step of filing a page.
    InMemoryContext worker = messaging.startWorker(() -> {});
    for (int life = 5; armed && life < 3000; life += 10) {
      worker.run(() -> Async.run(newQueue()::resume));
      clock.advance(Duration.ofMillis(life));
      worker.close();
    }

    assertThat(armed).isFalse();
    assertThat(judged).hasSizeGreaterThan(6);
    assertThat(library.everything().resources()).hasSize(6).allMatch(r -> r.filing().equals(BY_AI));
    assertThat(Tables.OVERVIEW.get().countIn(GAME)).isEqualTo(6);
  }

  @Test
  void aFullAreaRefusesNewPagesAndLetsTheQueueEnd(InMemoryStorage storage) throws LibraryException {
    queue.addAll(links(2));
    Samples.fill(storage, 0);

    assertThatExceptionOfType(LibraryException.class)
        .isThrownBy(() -> queue.add("Title", URL, ""))
        .extracting(LibraryException::problem)
        .isEqualTo(LibraryException.Problem.STORAGE_FULL);
    queue.resume();

    assertThat(library.everything().resources())
        .hasSize(2)
        .noneMatch(r -> r.filing().equals(Filing.PENDING));
    assertThat(armed).isFalse();
  }

  @Test
  void aDamagedResourceDoesNotHoldUpTheQueue(InMemoryStorage storage) throws LibraryException {
    List<String> ids = queue.addAll(links(2)).waiting();
    storage.local().set("resources/" + ids.get(0), JsonValue.of("damaged"));

    queue.resume();

    assertThat(Tables.RESOURCES.get(ids.get(1)).filing()).isEqualTo(BY_AI);
    assertThat(armed).isFalse();
  }

  @Override
  public void arm() {
    armed = true;
  }

  @Override
  public void disarm() {
    armed = false;
  }

  private SaveQueue newQueue() {
    return new SaveQueue(
        ledger,
        new ClassifierChain(() -> this::slowly, new BuiltInClassifier(Vocabularies::of)),
        this);
  }

  private Verdict slowly(Page page, List<Project> projects) {
    judged.add(page);
    Async.sleep(1000);
    return new Verdict(projects.get(1).id(), "Purpose", 4, BY_AI);
  }

  private static List<Link> links(int count) {
    return IntStream.range(0, count).mapToObj(n -> Link.of("", URL + "/" + n)).toList();
  }
}
