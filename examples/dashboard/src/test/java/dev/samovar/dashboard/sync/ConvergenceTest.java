package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.ResourceCodec;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Todo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Three devices edit and sync at random over a network that loses requests and replies. */
class ConvergenceTest {
  private static final int STEPS = 120;

  @RegisterExtension final World world = new World();

  private final List<Device> devices =
      List.of(
          world.device().signIn("ada"), world.device().signIn("ada"), world.device().signIn("ada"));
  private final String project = devices.get(0).addProject("Kiln");
  private final List<String> pages = new ArrayList<>(devices.get(0).saveMany(3));

  /** The last value given to each cell on any device. */
  private final Map<String, Object> lastWritten = new HashMap<>();

  private final Map<String, Boolean> alive = new HashMap<>();
  private Random random;

  /** For a longer run, pass {@code -Dsync.seeds=100}. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("sync.seeds", 4));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyCellEndsWithItsLastEdit(int seed) {
    Snapshot agreed = play(seed, this::edit);

    Map<String, Object> cells = new HashMap<>();
    for (Resource page : agreed.resources()) {
      cells.put(page.id() + " note", page.note().isEmpty() ? null : page.note());
      cells.put(page.id() + " rating", page.rating());
      page.tags().forEach(tag -> cells.put(page.id() + " tag " + tag, true));
    }
    agreed.projects().get(0).todos().forEach(todo -> cells.put("todo " + todo.id(), todo));
    cells.values().removeIf(Objects::isNull);
    lastWritten.values().removeIf(Objects::isNull);
    assertThat(cells).isNotEmpty().isEqualTo(lastWritten);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRecordExistsUnlessItsLastEditDeletedIt(int seed) {
    pages.forEach(page -> alive.put(page, true));

    Snapshot agreed = play(seed, this::editOrDelete);

    assertThat(agreed.resources())
        .extracting(Resource::id)
        .containsExactlyInAnyOrderElementsOf(pages.stream().filter(alive::get).toList());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void devicesWithWrongClocksStillAgreeWithTheCloud(int seed) {
    devices.get(1).setClockAhead(Duration.ofHours(5));
    devices.get(2).setClockAhead(Duration.ofMillis(40));

    Snapshot agreed = play(seed, this::editOrDelete);

    assertThat(world.firestore.records("ada").values())
        .filteredOn(record -> record.has("url"))
        .map(ResourceCodec.INSTANCE::decode)
        .containsExactlyInAnyOrderElementsOf(agreed.resources());
  }

  private Snapshot play(int seed, Consumer<Device> change) {
    random = new Random(seed * 7919L);
    world.converge();
    for (int step = 0; step < STEPS; step++) {
      Device device = any(devices);
      if (random.nextInt(3) > 0) {
        change.accept(device);
      } else {
        syncRoughly(device, change);
      }
    }
    return world.converge();
  }

  private void syncRoughly(Device device, Consumer<Device> change) {
    Device other = devices.get((devices.indexOf(device) + 1) % devices.size());
    Network.Fate fate =
        switch (random.nextInt(7)) {
          case 0 -> Network.UNSENT;
          case 1 -> Network.REPLY_LOST;
          case 2 -> Network.after(other::sync);
          case 3 -> Network.after(() -> change.accept(device));
          case 4 -> Network.answered(503, "UNAVAILABLE", "Down.");
          default -> Network.DELIVERED;
        };
    device.network.next(any(List.of("batchGet", "commit", "commit", "runQuery")), fate);
    SyncStatus status = random.nextBoolean() ? device.trySync() : device.upload();
    assertThat(status.problem()).isIn(null, Problem.OFFLINE);
    device.network.heal();
    world.pass(Duration.ofSeconds(random.nextInt(100)));
  }

  private void editOrDelete(Device device) {
    String id = any(pages);
    int choice = random.nextInt(6);
    if (choice == 0 || device.resource(id) == null) {
      id = device.save("New");
      pages.add(id);
      alive.put(id, true);
    } else if (choice <= 2) {
      Snapshot deleted = device.delete(id);
      if (choice == 2) {
        device.run(() -> device.library.restore(deleted));
      }
      alive.put(id, choice == 2);
    } else {
      device.note(id, "note " + random.nextLong());
      alive.put(id, true);
    }
  }

  /** Each edit changes what the device shows, since one that changes nothing is no edit. */
  private void edit(Device device) {
    String id = any(pages);
    Resource page = device.resource(id);
    switch (random.nextInt(4)) {
      case 0 -> {
        String note =
            page.note().isEmpty() || random.nextBoolean() ? "note " + random.nextLong() : "";
        device.note(id, note);
        lastWritten.put(id + " note", note.isEmpty() ? null : note);
      }
      case 1 -> {
        Integer rating = page.rating() == null ? Integer.valueOf(1 + random.nextInt(5)) : null;
        device.rate(id, rating);
        lastWritten.put(id + " rating", rating);
      }
      case 2 -> {
        String tag = "t" + random.nextInt(4);
        List<String> tags = new ArrayList<>(page.tags());
        boolean added = !tags.remove(tag) && tags.add(tag);
        device.edit(id, now -> now.withNotes(tags, now.note()));
        lastWritten.put(id + " tag " + tag, added ? true : null);
      }
      default -> editTodo(device, "t" + random.nextInt(5));
    }
  }

  private void editTodo(Device device, String id) {
    boolean listed =
        device.project(project).todos().stream().anyMatch(todo -> todo.id().equals(id));
    if (listed && random.nextBoolean()) {
      device.run(() -> device.library.removeTodo(project, id));
      lastWritten.put("todo " + id, null);
    } else {
      Todo todo = new Todo(id, "Do " + random.nextLong(), random.nextBoolean());
      int index = random.nextInt(5);
      device.run(() -> device.library.putTodo(project, todo, index));
      lastWritten.put("todo " + id, todo);
    }
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
