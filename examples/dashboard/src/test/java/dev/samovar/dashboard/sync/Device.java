package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.dashboard.library.Changes;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.StoredLibrary;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Ids;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A browser profile on the JVM. Storage and the event loop belong to a thread, so each device has
 * one. Its methods may be called from any thread, its own fibres included.
 */
final class Device implements AutoCloseable {
  static final FirebaseProject FIREBASE = new FirebaseProject("demo-library", "key", null, null);

  final Network network;
  final Ledger ledger = new Ledger(new Outbox(() -> {}));
  final Library library = new StoredLibrary(ledger);
  final InMemoryStorage storage;
  boolean permitted = true;

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final World world;
  private final Syncer syncer;
  private long skew;
  private volatile boolean busy;

  Device(World world) {
    this.world = world;
    network = new Network(world.firestore);
    syncer = new Syncer(network, firebase -> permitted);
    storage = call(InMemoryStorage::install);
  }

  /** Runs work on this device, at a later time than all that came before on any device. */
  <T> T call(Callable<T> work) {
    try {
      if (busy) {
        return atNextMoment(work);
      }
      busy = true;
      try {
        return thread.submit(() -> atNextMoment(work)).get();
      } finally {
        busy = false;
      }
    } catch (Exception e) {
      throw new IllegalStateException(e instanceof ExecutionException ? e.getCause() : e);
    }
  }

  void run(Async.Action work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  private <T> T atNextMoment(Callable<T> work) throws Exception {
    Async.sleep((int) (world.tick() + skew - (long) Async.now()));
    try {
      return work.call();
    } finally {
      world.reach((long) Async.now() - skew);
    }
  }

  void setClockAhead(Duration by) {
    skew = by.toMillis();
  }

  Device signIn(String uid) {
    return signIn(FIREBASE, uid);
  }

  Device signIn(FirebaseProject firebase, String uid) {
    run(
        () -> {
          Accounts.use(firebase);
          Accounts.signIn(
              firebase,
              new Session(
                  new Account(firebase.id(), uid, uid + "@example.test"),
                  Network.idToken(firebase.id(), uid),
                  Network.refreshToken(firebase.id(), uid),
                  (long) Async.now() + 3_600_000));
        });
    return this;
  }

  SyncStatus trySync() {
    return call(syncer::syncNow);
  }

  SyncStatus upload() {
    return call(syncer::upload);
  }

  Promise<SyncStatus> startSync() {
    return Async.start(syncer::syncNow);
  }

  Device sync() {
    SyncStatus status = trySync();
    assertThat(status.problem()).as(status.detail()).isNull();
    return this;
  }

  /** The number of waiting records, on which the count and the outbox must agree. */
  int waiting() {
    int waiting = call(SyncTables.WAITING::get);
    assertThat(call(SyncTables.OUTBOX::keys)).hasSize(waiting);
    return waiting;
  }

  String addProject(String name) {
    Project project = Project.named(name, Colour.BLUE);
    run(() -> library.addProject(project));
    return project.id();
  }

  String save(String title) {
    return saveAll(List.of(title)).get(0);
  }

  List<String> saveMany(int count) {
    return saveAll(IntStream.range(0, count).mapToObj(i -> "Page " + i).toList());
  }

  private List<String> saveAll(List<String> titles) {
    return call(
        () -> {
          Changes changes = new Changes();
          List<String> ids = new ArrayList<>();
          for (String title : titles) {
            Resource resource =
                Resource.of(
                    Link.of(title, "https://example.test/" + Ids.next()), (long) Async.now());
            changes.put(resource);
            ids.add(resource.id());
          }
          ledger.write(changes);
          return ids;
        });
  }

  void edit(String id, UnaryOperator<Resource> edit) {
    run(() -> ledger.write(new Changes().put(edit.apply(Tables.RESOURCES.get(id)))));
  }

  void note(String id, String note) {
    edit(id, resource -> resource.withNotes(resource.tags(), note));
  }

  void rate(String id, Integer rating) {
    edit(id, resource -> resource.withAssessment(resource.purpose(), rating));
  }

  /** Deletes the project or resource. */
  Snapshot delete(String id) {
    return call(() -> library.delete(List.of(id), List.of(id)));
  }

  Resource resource(String id) {
    return call(() -> Tables.RESOURCES.get(id));
  }

  Project project(String id) {
    return call(() -> Tables.PROJECTS.get().find(id));
  }

  Snapshot everything() {
    return call(library::everything);
  }

  List<String> titles() {
    return everything().resources().stream().map(Resource::title).toList();
  }

  @Override
  public void close() {
    run(storage::close);
    thread.shutdown();
  }
}
