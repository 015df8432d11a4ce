package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Todo;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line of the documented rule, between two devices, whichever of them syncs first. */
class MergeRuleTest {
  @RegisterExtension final World world = new World();

  private final Device laptop = world.device().signIn("ada");
  private final Device desktop = world.device().signIn("ada");
  private final String project = laptop.addProject("Kiln");
  private final String page = laptop.save("Glazes");

  @BeforeEach
  void share() {
    world.converge();
  }

  private Snapshot converge(boolean desktopFirst) {
    (desktopFirst ? desktop : laptop).sync();
    return world.converge();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void editsOfDifferentFieldsAreAllKept(boolean desktopFirst) {
    laptop.note(page, "Cone 6");
    desktop.rate(page, 4);

    Resource merged = converge(desktopFirst).resources().get(0);

    assertThat(merged.note()).isEqualTo("Cone 6");
    assertThat(merged.rating()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofTwoEditsOfOneFieldTheLaterWinsEvenIfItEmptiesIt(boolean desktopFirst) {
    laptop.note(page, "earlier");
    desktop.note(page, "later");
    desktop.rate(page, 2);
    laptop.rate(page, 5);
    laptop.rate(page, null);

    Resource merged = converge(desktopFirst).resources().get(0);

    assertThat(merged.note()).isEqualTo("later");
    assertThat(merged.rating()).isNull();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listsMergeItemByItem(boolean desktopFirst) {
    for (String id : List.of("a", "b", "c")) {
      laptop.run(() -> laptop.library.putTodo(project, new Todo(id, id, false), 9));
    }
    world.converge();
    Link docs = Link.of("Docs", "https://example.test/a/b");
    Link shop = Link.of("Shop", "https://example.test/shop");
    laptop.run(() -> laptop.library.removeTodo(project, "a"));
    laptop.run(() -> laptop.library.putTodo(project, new Todo("last", "last", false), 9));
    laptop.run(() -> laptop.library.pin(project, docs, 0));
    laptop.edit(page, resource -> resource.withNotes(List.of("clay/red"), ""));
    desktop.run(() -> desktop.library.putTodo(project, new Todo("b", "b", true), 0));
    desktop.run(() -> desktop.library.putTodo(project, new Todo("first", "first", false), 0));
    desktop.run(() -> desktop.library.pin(project, shop, 0));
    desktop.edit(page, resource -> resource.withNotes(List.of("*", "__proto__"), ""));

    Snapshot merged = converge(desktopFirst);

    List<Todo> todos = merged.projects().get(0).todos();
    assertThat(todos).extracting(Todo::id).containsExactly("first", "b", "c", "last");
    assertThat(todos).filteredOn(Todo::done).extracting(Todo::id).containsExactly("b");
    assertThat(merged.projects().get(0).links()).containsExactlyInAnyOrder(docs, shop);
    assertThat(merged.resources().get(0).tags())
        .containsExactlyInAnyOrder("clay/red", "*", "__proto__");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDeletionBeatsAnEarlierEditAndLeavesNoContentBehind(boolean desktopFirst) {
    laptop.edit(page, resource -> resource.withNotes(List.of("private"), "private"));
    desktop.delete(page);

    assertThat(converge(desktopFirst).resources()).isEmpty();
    assertThat(world.firestore.records("ada")).containsEntry("r-" + page, JsonValue.NULL);
    assertThat(world.firestore.contents()).doesNotContain("private", "Glazes");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLaterEditBringsADeletedRecordBack(boolean desktopFirst) {
    desktop.delete(page);
    laptop.note(page, "still needed");

    assertThat(converge(desktopFirst).resources())
        .extracting(Resource::note)
        .containsExactly("still needed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void reorderingBringsNoProjectBack(boolean desktopFirst) {
    String other = laptop.addProject("Wheel");
    world.converge();
    desktop.delete(project);
    laptop.run(() -> laptop.library.moveProject(other, project));

    assertThat(converge(desktopFirst).projects())
        .extracting(Project::name)
        .containsExactly("Wheel");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anUndoneDeletionOverwritesNoEdit(boolean desktopFirst) {
    desktop.note(page, "from the desktop");
    laptop.rate(page, 3);
    Snapshot deleted = laptop.delete(page);
    laptop.run(() -> laptop.library.restore(deleted));

    Resource merged = converge(desktopFirst).resources().get(0);

    assertThat(merged.note()).isEqualTo("from the desktop");
    assertThat(merged.rating()).isEqualTo(3);
  }

  @Test
  void anEditBeatsWhatItsDeviceHasSeenWhateverTheClocksSay() {
    desktop.setClockAhead(Duration.ofDays(7));
    desktop.note(page, "from the future");
    world.converge();

    laptop.note(page, "corrected");
    assertThat(world.converge().resources())
        .extracting(Resource::note)
        .containsExactly("corrected");

    Snapshot deleted = laptop.delete(page);
    assertThat(world.converge().resources()).isEmpty();

    laptop.run(() -> laptop.library.restore(deleted));
    assertThat(world.converge().resources())
        .extracting(Resource::note)
        .containsExactly("corrected");
  }

  @Test
  void anOldBackupOnANewDeviceUndoesNothing() {
    String gone = laptop.save("Outdated");
    laptop.note(page, "old");
    Snapshot backup = laptop.everything();
    laptop.note(page, "new");
    laptop.delete(gone);
    world.converge();

    Device fresh = world.device();
    fresh.run(() -> fresh.library.importAll(backup));
    fresh.signIn("ada");

    assertThat(world.converge().resources()).extracting(Resource::note).containsExactly("new");
  }

  @Test
  void aCopyThatJoinsBlanksNoField() {
    Device fresh = world.device();
    Snapshot backup = laptop.everything();
    fresh.run(() -> fresh.library.importAll(backup));
    laptop.note(page, "only here");
    fresh.rate(page, 5);
    fresh.signIn("ada");

    Resource merged = world.converge().resources().get(0);

    assertThat(merged.note()).isEqualTo("only here");
    assertThat(merged.rating()).isEqualTo(5);
  }

  @Test
  void aListThatWouldPassItsLimitWaitsUntilItIsShortened() {
    laptop.edit(page, resource -> resource.withNotes(tags("a", Limits.TAGS), ""));
    desktop.edit(page, resource -> resource.withNotes(tags("b", 2), ""));
    desktop.sync();
    laptop.save("Another");

    SyncStatus status = laptop.trySync();

    assertThat(status.problem()).isEqualTo(Problem.TOO_MANY);
    assertThat(status.detail()).isEqualTo("Glazes");
    assertThat(laptop.resource(page).tags()).isEqualTo(tags("a", Limits.TAGS));
    assertThat(desktop.sync().titles()).contains("Another");

    laptop.edit(page, resource -> resource.withNotes(tags("a", 2), ""));
    world.converge();
    assertThat(desktop.resource(page).tags()).containsExactlyInAnyOrder("a0", "a1", "b0", "b1");
  }

  private static List<String> tags(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }
}
