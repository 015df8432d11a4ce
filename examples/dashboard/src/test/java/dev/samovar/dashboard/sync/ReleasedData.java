package dev.samovar.dashboard.sync;

import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Status;
import dev.samovar.dashboard.model.Todo;
import java.nio.file.Path;
import java.util.List;

/** What {@link ReleaseRecorder} put into release 0.1.0, and so what {@link UpgradeIT} must find. */
final class ReleasedData {
  static final Path FOLDER = Path.of("src/test/resources/released/0.1.0");

  /** These stand in the recording for the addresses of that run's servers. */
  static final String SERVICES_ORIGIN = "{services}";

  static final String FIRESTORE_ORIGIN = "{firestore}";

  static final String ADA = "ada@example.test";
  static final String BO = "bo@example.test";
  static final String AI_KEY = "key-of-the-ai-service";

  private static final long TIME = 1_700_000_000_000L;

  static final Project DATABASE =
      new Project(
          "tidepool",
          "Tidepool <db>",
          Colour.TEAL,
          "A time-series database.\nIn Rust 🦀",
          Status.ACTIVE,
          List.of(new Link("Source", "https://code.test/tidepool")),
          List.of(new Todo("t1", "Compact \"cold\" blocks", true), new Todo("t2", "Fuzz", false)),
          0,
          false,
          TIME);
  static final Project GAME = project("lantern", "Lantern", Colour.AMBER, Status.IDEA, 1, false);
  static final Project ARCHIVED = project("old", "Старый", Colour.SLATE, Status.SHIPPED, 2, true);

  static final Resource NOTED =
      resource(5, "Gorilla compression", "tidepool", Filing.byAi("tiny"))
          .withAssessment("How to pack floats", 5)
          .withNotes(List.of("paper", "圧縮"), "First line\n\n<b>second</b> line");
  static final Resource LEARNT = resource(4, "Voronoi caverns", "lantern", Filing.CORRECTED);
  static final Resource IN_INBOX =
      resource(3, "Unsorted", null, new Filing(Filing.By.BUILT_IN, null, Fallback.TIMEOUT));
  static final Resource DELETED = resource(2, "Deleted offline", "old", Filing.BY_USER);

  /** Ada's library as the cloud has it. */
  static final Snapshot SYNCED =
      new Snapshot(List.of(DATABASE, GAME, ARCHIVED), List.of(NOTED, LEARNT, IN_INBOX, DELETED));

  static final Todo OFFLINE_TODO = new Todo("t3", "Added offline", false);
  static final Resource RATED = IN_INBOX.withAssessment("Rated offline", 2);

  /** The same after three edits that wait in the outbox. The backup file has this. */
  static final Snapshot EDITED =
      new Snapshot(
          List.of(DATABASE, GAME.withTodos(List.of(OFFLINE_TODO)), ARCHIVED),
          List.of(NOTED, LEARNT, RATED));

  /** Was saved from a tab, and waits in the queue with its text. */
  static final Link CAPTURED = new Link("Write-ahead logs", "https://news.test/wal");

  static final String CAPTURED_TEXT = "Flush before you acknowledge.";

  /** Were saved in bulk, and wait in the queue. Only the learnt vocabulary can place the first. */
  static final List<Link> BATCH =
      List.of(
          new Link("Voronoi caverns again", "https://a.test/1"),
          new Link("Zzz", "https://a.test/2"));

  static final Project GARDEN = project("garden", "Garden", Colour.GREEN, Status.PAUSED, 0, false);
  static final Resource SEEDS = resource(1, "Seed catalogue", "garden", Filing.BUILT_IN);

  /** Bo added it after signing out. It is in the outbox of Bo's library, which is set aside. */
  static final Todo SHELVED_TODO = new Todo("t4", "Sow beans", false);

  private ReleasedData() {}

  private static Project project(
      String id, String name, Colour colour, Status status, int position, boolean archived) {
    return new Project(
        id, name, colour, "", status, List.of(), List.of(), position, archived, TIME);
  }

  private static Resource resource(int number, String title, String projectId, Filing filing) {
    String url = "https://example.test/" + number;
    long time = TIME + number;
    return new Resource(
        "r" + number, projectId, title, url, "", null, List.of(), "", filing, time, time);
  }
}
