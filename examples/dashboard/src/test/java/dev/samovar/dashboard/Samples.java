package dev.samovar.dashboard;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Status;
import dev.samovar.storage.Store;
import dev.samovar.storage.Usage;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Projects and resources for tests. */
public final class Samples {
  public static final Project DATABASE =
      project("Tidepool", "A time-series database in Rust: write-ahead log and compression");
  public static final Project GAME =
      project("Lantern", "A roguelike game in Godot with procedural dungeons and shaders");

  private static final long SAVED_AT = 1_700_000_000_000L;

  private Samples() {}

  /** A project whose id is its name in lower case. */
  public static Project project(String name, String description) {
    String id = name.toLowerCase(Locale.ROOT).replace(' ', '-');
    return new Project(
        id, name, Colour.BLUE, description, Status.ACTIVE, List.of(), List.of(), 0, false, 0);
  }

  /** Resource {@code r<number>} at an address of its own. A higher number is newer. */
  public static Resource resource(int number, String title, Project project) {
    long savedAt = SAVED_AT + number * 1000L;
    Link link = new Link(title, "https://example.test/" + number);
    String projectId = project == null ? null : project.id();
    return new Resource(
        "r" + number,
        projectId,
        title,
        link.url(),
        "",
        null,
        List.of(),
        "",
        Filing.BY_USER,
        savedAt,
        savedAt);
  }

  /** Both projects, with these resources. */
  public static Snapshot library(Resource... resources) {
    return new Snapshot(List.of(DATABASE, GAME), List.of(resources));
  }

  /** Both projects, with "Page 1" and so on in the first. */
  public static Snapshot libraryOf(int count) {
    return library(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> resource(n, "Page " + n, DATABASE))
            .toArray(Resource[]::new));
  }

  /** Fills the local area until only {@code free} bytes are left. */
  public static void fill(InMemoryStorage storage, int free) {
    Usage usage = Store.local().usage();
    int room = (int) (usage.quota() - usage.bytes()) - "filler\"\"".length();
    storage.local().set("filler", JsonValue.of("x".repeat(room - free)));
  }
}
