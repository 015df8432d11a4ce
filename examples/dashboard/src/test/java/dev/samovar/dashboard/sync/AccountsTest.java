package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Signing out and changing account neither lose nor mix data. */
class AccountsTest {
  @RegisterExtension final World world = new World();

  private final Device laptop = world.device();

  private List<String> inCloud(String uid) {
    return world.firestore.records(uid).values().stream()
        .filter(record -> !record.isNull())
        .map(Records::nameOf)
        .toList();
  }

  @Test
  void withoutAnAccountNothingIsKeptForSync() {
    laptop.delete(laptop.save("Glazes"));
    laptop.sync();

    assertThat(laptop.storage.local().getAll().keySet()).noneMatch(key -> key.startsWith("sync"));
    assertThat(laptop.network.calls).isEmpty();
  }

  @Test
  void theFirstAccountTakesTheLibraryAndAddsItsOwn() {
    world.device().signIn("ada").save("From the desktop");
    laptop.addProject("Kiln");
    laptop.save("From the laptop");

    laptop.signIn("ada");

    assertThat(world.converge().projects()).hasSize(1);
    assertThat(laptop.titles()).containsExactlyInAnyOrder("From the desktop", "From the laptop");
  }

  @Test
  void editsWhileSignedOutWaitForTheOwner() {
    String old = laptop.signIn("ada").save("Old");
    Session session = laptop.sync().call(SyncTables.SESSION::get).orElseThrow();
    laptop.run(Accounts::signOut);
    assertThat(laptop.storage.local().getAll().toString())
        .contains("Old")
        .doesNotContain(session.idToken(), session.refreshToken());

    laptop.delete(old);
    laptop.save("New");
    laptop.sync();
    assertThat(inCloud("ada")).containsExactly("Old");

    laptop.signIn("ada").sync();
    assertThat(inCloud("ada")).containsExactly("New");
  }

  @Test
  void anotherAccountSeesNothingOfTheFirstWhoseUnsentEditsComeBack() {
    world.device().signIn("bo").save("Bo's");
    String doomed = laptop.signIn("ada").save("Doomed");
    laptop.addProject("Kiln");
    laptop.sync().delete(doomed);
    laptop.save("Unsent");
    Snapshot adas = laptop.everything();

    laptop.signIn("bo");
    assertThat(laptop.everything()).isEqualTo(new Snapshot(List.of(), List.of()));
    laptop.save("Bo's too");
    world.converge();
    assertThat(inCloud("bo")).containsExactlyInAnyOrder("Bo's", "Bo's too");
    assertThat(world.firestore.records("bo")).hasSize(2);

    laptop.signIn("ada");
    assertThat(laptop.everything()).isEqualTo(adas);
    assertThat(laptop.waiting()).isEqualTo(2);
    assertThat(laptop.sync().call(Accounts.SHELVED::get))
        .extracting(Account::uid)
        .containsExactly("bo");
    assertThat(inCloud("ada")).containsExactlyInAnyOrder("Kiln", "Unsent");
  }

  @ParameterizedTest
  @ValueSource(strings = {"batchGet", "commit", "runQuery"})
  void aSyncThatOutlastsAChangeOfAccountStoresNothing(String method) {
    Device desktop = world.device().signIn("ada");
    desktop.save("In the cloud");
    desktop.sync();
    laptop.signIn("ada").save("Unsent");
    laptop.network.next(method, Network.after(() -> laptop.signIn("bo")));

    laptop.sync().sync();

    assertThat(laptop.titles()).isEmpty();
    assertThat(inCloud("bo")).isEmpty();
    laptop.signIn("ada");
    assertThat(world.converge().resources())
        .extracting(Resource::title)
        .containsExactlyInAnyOrder("In the cloud", "Unsent");
  }

  @Test
  void aPageThatWaitsToBeFiledIsShelvedInTheInbox() {
    String page = laptop.signIn("ada").save("Glazes");
    laptop.edit(page, resource -> resource.filedIn(null, Filing.PENDING));

    laptop.signIn("bo").signIn("ada");

    assertThat(laptop.resource(page).filing()).isEqualTo(Filing.BY_USER);
  }

  @Test
  void aShelvedLibraryCanBeCopiedAndThenDiscarded() {
    laptop.signIn("ada").save("Glazes");
    Account ada = laptop.signIn("bo").call(Accounts.SHELVED::get).get(0);

    assertThat(laptop.call(() -> Accounts.copyFromShelf(ada)).resources()).isEqualTo(1);
    laptop.run(() -> Accounts.discardShelf(ada));
    laptop.sync();

    assertThat(inCloud("bo")).containsExactly("Glazes");
    assertThat(laptop.storage.local().getAll().toString()).doesNotContain("ada@");
  }

  @Test
  void aChangeOfAccountThatCannotBeStoredChangesNothing() {
    laptop.signIn("ada").save("Glazes");
    Map<String, JsonValue> before = laptop.storage.local().getAll();
    laptop.storage.local().failNextWrite("Resource::kQuotaBytes quota exceeded");

    assertThatThrownBy(() -> laptop.signIn("bo")).hasCauseInstanceOf(LibraryException.class);

    assertThat(laptop.storage.local().getAll()).isEqualTo(before);
  }

  @Test
  void anotherProjectGetsNoTokenAndTheSameUserSendsItEverything() {
    laptop.signIn("ada").save("Glazes");
    laptop.sync();
    FirebaseProject moved = new FirebaseProject("demo-moved", "key", null, null);

    laptop.run(() -> Accounts.use(moved));
    assertThat(laptop.call(SyncTables.SESSION::get)).isEmpty();

    laptop.signIn(moved, "ada").sync();
    assertThat(world.device().signIn(moved, "ada").sync().titles()).containsExactly("Glazes");
  }
}
