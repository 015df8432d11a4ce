package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.firestore.v1.Value;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.storage.Store;
import dev.samovar.storage.Usage;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The outbox, paging, and what each failure leaves behind. */
class RoundTest {
  @RegisterExtension final World world = new World();

  private final FirestoreDouble firestore = world.firestore;
  private final Device laptop = world.device().signIn("ada");
  private final Device desktop = world.device().signIn("ada");

  @Test
  void manyEditsOfOneRecordWaitAsOneWrite() {
    String page = laptop.save("Glazes");
    laptop.note(page, "one");
    laptop.note(page, "<b>\"two\"</b> \\ ☕ 😀\n");
    assertThat(laptop.waiting()).isEqualTo(1);

    world.converge();

    assertThat(firestore.documentsWritten()).isEqualTo(1);
    assertThat(desktop.resource(page).note()).isEqualTo("<b>\"two\"</b> \\ ☕ 😀\n");
  }

  @Test
  void aLargeLibraryGoesUpInBatchesAndComesDownInPages() {
    laptop.addProject("Kiln");
    laptop.saveMany(2 * Firestore.PAGE + 50);
    laptop.sync();

    desktop.sync();

    assertThat(laptop.network.calls).filteredOn("commit"::equals).hasSize(5);
    assertThat(desktop.network.calls).containsExactly("runQuery", "runQuery", "runQuery");
    assertThat(desktop.everything()).isEqualTo(laptop.everything());
  }

  @Test
  void onlyWhatIsNewIsDownloaded() {
    List<String> pages = laptop.saveMany(30);
    laptop.sync();
    world.pass(Duration.ofMinutes(5));
    world.converge();
    laptop.note(pages.get(0), "new");
    laptop.sync();
    int before = firestore.documentsRead();

    desktop.sync();

    assertThat(firestore.documentsRead() - before).isEqualTo(1);
    assertThat(desktop.resource(pages.get(0)).note()).isEqualTo("new");
  }

  @Test
  void anInterruptedDownloadGoesOnAfterItsLastPage() {
    laptop.saveMany(Firestore.PAGE + 7);
    laptop.sync();
    desktop.network.next("runQuery", Network.DELIVERED, Network.UNSENT);
    assertThat(desktop.trySync().problem()).isEqualTo(Problem.OFFLINE);
    assertThat(desktop.titles()).hasSize(Firestore.PAGE);
    int before = firestore.documentsRead();

    desktop.sync();

    assertThat(firestore.documentsRead() - before).isEqualTo(7);
    assertThat(desktop.everything()).isEqualTo(laptop.everything());
  }

  /** The double's clock starts a minute before midnight at the end of a month. */
  @ParameterizedTest
  @ValueSource(ints = {0, 61, 179, 180, 3_670})
  void aCommitThatLandsBehindADownloadIsFound(int seconds) {
    world.pass(Duration.ofSeconds(seconds));
    desktop.sync();
    firestore.lagCommits(Duration.ofSeconds(119));
    laptop.save("Late");
    laptop.sync();

    assertThat(desktop.sync().titles()).containsExactly("Late");
  }

  @Test
  void aCommitWhoseReplyWasLostIsNotMadeTwice() {
    laptop.save("Glazes");
    laptop.network.next("commit", Network.REPLY_LOST);
    assertThat(laptop.trySync().problem()).isEqualTo(Problem.OFFLINE);
    assertThat(laptop.waiting()).isEqualTo(1);

    assertThat(world.converge().resources()).hasSize(1);
    assertThat(firestore.documentsWritten()).isEqualTo(1);
  }

  @Test
  void aWriteFromElsewhereBetweenReadAndCommitIsMerged() {
    String page = laptop.save("Glazes");
    world.converge();
    desktop.rate(page, 5);
    laptop.note(page, "Cone 6");
    laptop.network.next("commit", Network.after(desktop::sync));

    Resource merged = laptop.sync().resource(page);

    assertThat(merged.rating()).isEqualTo(5);
    assertThat(merged.note()).isEqualTo("Cone 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"batchGet", "commit", "runQuery"})
  void anEditDuringASyncIsKeptAndSentNext(String method) {
    String page = laptop.save("Glazes");
    laptop.network.next(method, Network.after(() -> laptop.note(page, "meanwhile")));

    laptop.sync();

    assertThat(laptop.waiting()).isEqualTo(1);
    assertThat(world.converge().resources())
        .extracting(Resource::note)
        .containsExactly("meanwhile");
  }

  @Test
  void anUploadAfterAnEditDownloadsNothing() {
    laptop.save("Glazes");

    assertThat(laptop.upload()).isEqualTo(SyncStatus.NEVER);

    assertThat(laptop.network.calls).containsExactly("batchGet", "commit");
    assertThat(desktop.sync().titles()).containsExactly("Glazes");
  }

  @Test
  void callersDuringASyncShareOneMore() {
    laptop.run(() -> Promise.all(Stream.generate(laptop::startSync).limit(5).toList()).await());

    assertThat(laptop.network.calls).containsExactly("runQuery", "runQuery");
  }

  @ParameterizedTest
  @CsvSource({
    "503, UNAVAILABLE, UNAVAILABLE, 3",
    "504, DEADLINE_EXCEEDED, UNAVAILABLE, 3",
    "429, RESOURCE_EXHAUSTED, QUOTA, 1",
    "401, UNAUTHENTICATED, DENIED, 2",
    "403, PERMISSION_DENIED, DENIED, 2",
    "409, ABORTED, UNAVAILABLE, 5",
    "400, FAILED_PRECONDITION, UNAVAILABLE, 5",
    "400, INVALID_ARGUMENT, UNEXPECTED, 1"
  })
  void aFailingCommitIsRetriedAsItDeservesAndLosesNothing(
      int status, String name, Problem problem, int attempts) {
    laptop.save("Glazes");
    for (int i = 0; i < 10; i++) {
      laptop.network.next("commit", Network.answered(status, name, "No."));
    }

    assertThat(laptop.trySync().problem()).isEqualTo(problem);

    assertThat(laptop.network.calls).filteredOn("commit"::equals).hasSize(attempts);
    assertThat(laptop.call(SyncStatus.STORED::get).problem()).isEqualTo(problem);
    laptop.network.heal();
    assertThat(world.converge().resources()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          404 | [{"error": {"code": 404, "status": "NOT_FOUND"}}]                | NO_DATABASE
          200 | [{"readTime": "2030-01-01T00:00:00Z"}, {"error": {"code": 429}}] | QUOTA
          200 | <html>Accept the hotel's terms</html>                            | UNAVAILABLE
          502 | Bad gateway                                                      | UNAVAILABLE
          200 | {}                                                               | UNEXPECTED
          200 | []                                                               | UNEXPECTED
          """)
  void aReplyThatIsNoResultMovesNoCursor(int status, String body, Problem problem) {
    Network.Fate odd = send -> new FirestoreDouble.Answer(status, body);
    desktop.network.next("runQuery", odd, odd, odd);

    assertThat(desktop.trySync().problem()).isEqualTo(problem);
    assertThat(desktop.call(SyncTables.CURSOR::get)).isEqualTo(Cursor.START);
  }

  @Test
  void withoutThePermissionNothingIsSent() {
    laptop.save("Glazes");
    laptop.permitted = false;

    assertThat(laptop.trySync().problem()).isEqualTo(Problem.NO_PERMISSION);
    assertThat(laptop.network.calls).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "7", "javascript:alert(1)//", "another-id"})
  void aDamagedDocumentIsLeftOutUntilAnEditReplacesIt(String damage) {
    String page = laptop.save("Glazes");
    laptop.save("Kilns");
    laptop.sync();
    JsonValue.Builder record = firestore.records("ada").get("r-" + page).toBuilder();
    String text =
        damage.length() == 1
            ? damage
            : record.put(damage.contains(":") ? "url" : "id", damage).build().toString();
    firestore.tamper("r-" + page, "record", Value.newBuilder().setStringValue(text).build());

    SyncStatus status = desktop.trySync();

    assertThat(status.problem()).isEqualTo(Problem.DAMAGED);
    assertThat(status.detail()).isEqualTo("r-" + page);
    assertThat(desktop.titles()).containsExactly("Kilns");
    laptop.note(page, "again");
    assertThat(world.converge().resources()).hasSize(2);
  }

  @Test
  void aNewerFormatIsNeitherReadNorOverwritten() {
    String page = laptop.save("Glazes");
    laptop.sync();
    firestore.tamper("r-" + page, "format", Value.newBuilder().setIntegerValue(2).build());
    laptop.note(page, "new");

    assertThat(laptop.trySync().problem()).isEqualTo(Problem.NEWER_VERSION);
    assertThat(desktop.trySync().problem()).isEqualTo(Problem.NEWER_VERSION);
    assertThat(firestore.documentsWritten()).isEqualTo(1);
    assertThat(desktop.call(SyncTables.CURSOR::get)).isEqualTo(Cursor.START);
  }

  @Test
  void aFullAreaStopsTheDownloadButNotADeletion() {
    String own = desktop.save("Own");
    desktop.sync();
    laptop.saveMany(20);
    laptop.sync();
    desktop.run(
        () -> {
          Usage usage = Store.local().usage();
          long free = usage.quota() - usage.bytes();
          desktop.storage.local().set("x", JsonValue.of("x".repeat((int) free - 3)));
        });

    assertThat(desktop.trySync().problem()).isEqualTo(Problem.STORAGE_FULL);
    desktop.delete(own);
    assertThat(desktop.trySync().problem()).isEqualTo(Problem.STORAGE_FULL);

    assertThat(desktop.waiting()).isZero();
    desktop.run(() -> desktop.storage.local().remove("x"));
    assertThat(world.converge().resources()).hasSize(20);
  }

  @Test
  void theDoubleTurnsDownWhatGooglesParserDoes() {
    FirestoreDouble judge = new FirestoreDouble();
    String path = URI.create(Device.FIREBASE.firestoreUrl(":commit")).getPath();

    FirestoreDouble.Answer answer =
        judge.answer(
            path, "{\"writes\": [{\"upsert\": {}}]}", Network.idToken("demo-library", "ada"));

    assertThat(answer.status()).isEqualTo(400);
    assertThat(judge.faults()).singleElement().asString().contains("Cannot find field: upsert");
  }
}
