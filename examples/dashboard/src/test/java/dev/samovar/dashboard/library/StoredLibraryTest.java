package dev.samovar.dashboard.library;

import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.GAME;
import static dev.samovar.dashboard.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.library.LibraryException.Problem;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Status;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class StoredLibraryTest {
  private static final Resource WAL = resource(1, "Write-ahead logs", DATABASE);
  private static final Resource STRAY =
      resource(2, "Pathfinding", null).filedIn(null, Filing.BUILT_IN);

  private final List<Edit<Resource>> logged = new ArrayList<>();
  private Library library;

  @BeforeEach
  void serve() throws LibraryException {
    LibraryRpc.serve(
        new StoredLibrary(new Ledger((projects, resources) -> logged.addAll(resources))));
    library = LibraryRpc.inWorker();
    library.importAll(Samples.library(WAL, STRAY));
    logged.clear();
  }

  @Test
  void editsFromTwoStalePagesBothSurvive() throws LibraryException {
    library.editResource(WAL, WAL.withAssessment("", 5));
    library.editResource(WAL, WAL.withNotes(List.of("log"), "Read again"));
    library.editProject(GAME, GAME.withArchived(true));
    library.editProject(
        GAME, GAME.withDetails("Torch", GAME.colour(), GAME.description(), Status.PAUSED));

    assertThat(Tables.RESOURCES.get("r1"))
        .extracting(Resource::rating, Resource::note)
        .containsExactly(5, "Read again");
    assertThat(project(GAME))
        .extracting(Project::name, Project::archived)
        .containsExactly("Torch", true);
  }

  @Test
  void anEditIsStampedAndLoggedButARepeatOfItIsNot() throws LibraryException {
    library.editResource(WAL, WAL.withAssessment("", 5));
    library.editResource(WAL, WAL.withAssessment("", 5));

    assertThat(logged).hasSize(1);
    assertThat(logged.get(0).before()).isEqualTo(WAL);
    assertThat(logged.get(0).after().changedAt()).isGreaterThan(WAL.changedAt());
  }

  @Test
  void movingAClassifiedResourceIsACorrectionThatTeaches() throws LibraryException {
    library.editResource(STRAY, STRAY.filedIn(GAME.id(), STRAY.filing()));

    assertThat(Tables.RESOURCES.get("r2").filing()).isEqualTo(Filing.CORRECTED);
    assertThat(Vocabularies.of(List.of(GAME)).get(0).encode()).contains("pathfin 5");
    assertThat(Tables.OVERVIEW.get().counts()).isEqualTo(Map.of(DATABASE.id(), 1, GAME.id(), 1));
  }

  @Test
  void aDeletedProjectsResourcesAreInTheInboxUntilItIsRestored() throws LibraryException {
    Snapshot deleted = library.delete(List.of(DATABASE.id()), List.of());
    assertThat(Tables.OVERVIEW.get().inbox(Tables.PROJECTS.get())).isEqualTo(2);

    library.restore(deleted);
    assertThat(Tables.OVERVIEW.get().inbox(Tables.PROJECTS.get())).isEqualTo(1);
    assertThat(order()).containsExactly(DATABASE.id(), GAME.id());
  }

  @Test
  void deletingEverythingLeavesNoIndexBehind(InMemoryStorage storage) throws LibraryException {
    library.delete(List.of(), List.of("r1", "r2"));

    assertThat(storage.local().getAll().keySet())
        .noneMatch(key -> key.matches("(urls|vocabularies|resources)/.+"));
    assertThat(Tables.OVERVIEW.get()).isEqualTo(Overview.EMPTY);
  }

  @Test
  void undoingADeletionDoesNotDoubleAPageThatWasSavedAgain() throws LibraryException {
    Snapshot deleted = library.delete(List.of(), List.of("r1"));
    Resource again = Resource.of(new Link("Again", WAL.url()), 5);
    library.importAll(new Snapshot(List.of(), List.of(again)));

    library.restore(deleted);

    assertThat(library.everything().resources()).containsExactly(STRAY, WAL);
  }

  @Test
  void reordersProjects() throws LibraryException {
    library.addProject(Samples.project("Third", ""));

    library.moveProject("third", DATABASE.id());
    assertThat(order()).containsExactly("third", DATABASE.id(), GAME.id());
    library.moveProject("third", DATABASE.id());
    assertThat(order()).containsExactly(DATABASE.id(), "third", GAME.id());
  }

  @Test
  void keepsTodosAndLinksInPlace() throws LibraryException {
    library.putTodo(GAME.id(), new Todo("a", "First", false), 9);
    library.putTodo(GAME.id(), new Todo("b", "Second", false), 0);
    library.putTodo(GAME.id(), new Todo("a", "First", true), 0);
    library.pin(GAME.id(), new Link("Old", "https://a.test"), 0);
    library.pin(GAME.id(), new Link("New", "https://a.test"), 9);
    assertThat(project(GAME).todos())
        .containsExactly(new Todo("b", "Second", false), new Todo("a", "First", true));
    assertThat(project(GAME).links()).containsExactly(new Link("New", "https://a.test"));

    library.removeTodo(GAME.id(), "b");
    library.unpin(GAME.id(), "https://a.test");
    assertThat(project(GAME).todos()).extracting(Todo::id).containsExactly("a");
    assertThat(project(GAME).links()).isEmpty();
  }

  @Test
  void importAddsOnlyWhatIsMissingAsItsPreviewSaid() throws LibraryException {
    Project namesake = Project.named("LANTERN", GAME.colour());
    Resource repeat =
        resource(3, "Again", null).withLink(new Link("Again", WAL.url() + "?utm_source=x"));
    Snapshot file = new Snapshot(List.of(namesake), List.of(repeat, resource(4, "New", namesake)));

    assertThat(library.previewImport(file)).isEqualTo(new ImportReport(0, 1, 1));
    assertThat(logged).isEmpty();
    assertThat(library.importAll(file)).isEqualTo(new ImportReport(0, 1, 1));
    assertThat(Tables.RESOURCES.get("r4").projectId()).isEqualTo(GAME.id());
  }

  @Test
  void tellsAddressesWithOneHashApart() throws LibraryException {
    Resource one = Resource.of(new Link("One", "https://a.test/Aa"), 1);
    Resource other = Resource.of(new Link("Other", "https://a.test/BB"), 2);
    library.importAll(new Snapshot(List.of(), List.of(one, other)));
    library.delete(List.of(), List.of(one.id()));

    assertThat(UrlIndex.find(one.url())).isNull();
    assertThat(UrlIndex.find(other.url())).isEqualTo(other);
  }

  @Test
  void refusalsNameTheirCause() throws LibraryException {
    assertRefused(
        Problem.ALREADY_SAVED,
        () -> library.editResource(WAL, WAL.withLink(new Link("x", STRAY.url()))));
    assertRefused(
        Problem.GONE, () -> library.editResource(WAL, WAL.filedIn("missing", WAL.filing())));
    for (int i = 0; i < Limits.LINKS; i++) {
      library.pin(GAME.id(), new Link("x", "https://a.test/" + i), 0);
    }
    assertRefused(
        Problem.TOO_MANY, () -> library.pin(GAME.id(), new Link("x", "https://b.test"), 0));
  }

  @Test
  void aFullAreaRefusesTheWholeWriteButAllowsDeletion(InMemoryStorage storage)
      throws LibraryException {
    Samples.fill(storage, 200);
    Map<String, JsonValue> before = storage.local().getAll();

    assertRefused(Problem.STORAGE_FULL, () -> library.importAll(Samples.libraryOf(10)));
    assertThat(storage.local().getAll()).isEqualTo(before);
    assertThat(library.delete(List.of(), List.of("r1")).resources()).containsExactly(WAL);
  }

  private static void assertRefused(Problem problem, ThrowingCallable call) {
    assertThatExceptionOfType(LibraryException.class)
        .isThrownBy(call)
        .extracting(LibraryException::problem)
        .isEqualTo(problem);
  }

  private static Project project(Project project) {
    return Tables.PROJECTS.get().find(project.id());
  }

  private static List<String> order() {
    return Tables.PROJECTS.get().all().stream().map(Project::id).toList();
  }
}
