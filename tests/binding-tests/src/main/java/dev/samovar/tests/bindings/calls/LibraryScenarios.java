package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.Subscription;
import dev.samovar.chrome.bookmarks.BookmarkTreeNode;
import dev.samovar.chrome.bookmarks.CreateDetails;
import dev.samovar.chrome.bookmarks.RemoveInfo;
import dev.samovar.chrome.bookmarks.SearchQuery;
import dev.samovar.chrome.browsingdata.RemovalOptions;
import dev.samovar.chrome.cookies.Cookie;
import dev.samovar.chrome.cookies.CookieDetails;
import dev.samovar.chrome.cookies.SameSiteStatus;
import dev.samovar.chrome.cookies.SetDetails;
import dev.samovar.chrome.downloads.DownloadItem;
import dev.samovar.chrome.downloads.DownloadOptions;
import dev.samovar.chrome.downloads.DownloadQuery;
import dev.samovar.chrome.history.HistoryItem;
import dev.samovar.chrome.history.UrlDetails;
import dev.samovar.chrome.readinglist.AddEntryOptions;
import dev.samovar.chrome.readinglist.QueryInfo;
import dev.samovar.chrome.readinglist.ReadingListEntry;
import dev.samovar.chrome.readinglist.UpdateEntryOptions;
import dev.samovar.chrome.storage.StorageArea;
import dev.samovar.chrome.storage.StorageChange;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the browser keeps for the user and for the extension. */
final class LibraryScenarios {
  private LibraryScenarios() {}

  static void addTo(Suite suite) {
    suite.add("bookmarks: a tree is built, searched and removed", LibraryScenarios::bookmarks);
    suite.add(
        "history: a visit is heard of, and its time passes 2^31",
        t -> {
          Inbox<HistoryItem> visits = new Inbox<>();
          t.closing(Chrome.history().onVisited().addListener(visits::add));
          Chrome.history().addUrl(UrlDetails.create(t.url("/visited"))).await();
          HistoryItem item = visits.next(it -> t.url("/visited").equals(it.url()));
          t.that(
              Math.abs(requireNonNull(item.lastVisitTime()) - Async.now()) < 600_000,
              "not just now: " + item);
          t.equal(
              Chrome.history().getVisits(UrlDetails.create(t.url("/visited"))).await().size(), 1);
        });
    suite.add(
        "readingList: an entry is added and updated",
        t -> {
          Inbox<ReadingListEntry> updates = new Inbox<>();
          t.closing(Chrome.readingList().onEntryUpdated().addListener(updates::add));
          Chrome.readingList()
              .addEntry(AddEntryOptions.create(t.url("/later"), "Later", false))
              .await();
          Chrome.readingList()
              .updateEntry(UpdateEntryOptions.create(t.url("/later")).hasBeenRead(true))
              .await();
          t.equal(updates.next(ReadingListEntry::hasBeenRead).title(), "Later");
          t.equal(
              Chrome.readingList().query(QueryInfo.create().hasBeenRead(false)).await(), List.of());
        });
    suite.add("downloads: a size past 2^31 comes and goes as a long", LibraryScenarios::downloads);
    suite.add(
        "cookies: a cookie is set, heard of and read",
        t -> {
          Inbox<Cookie> changes = new Inbox<>();
          t.closing(
              Chrome.cookies().onChanged().addListener(change -> changes.add(change.cookie())));
          Chrome.cookies()
              .set(
                  SetDetails.create(t.url("/"))
                      .name("leaf")
                      .value("oolong")
                      .sameSite(SameSiteStatus.STRICT))
              .await();
          t.equal(changes.next().sameSite(), SameSiteStatus.STRICT);
          t.equal(requireNonNull(cookie(t, "leaf")).value(), "oolong");
          t.equal(cookie(t, "no such cookie"), null);
        });
    suite.add(
        "browsingData: cookies are removed",
        t -> {
          t.that(
              Chrome.cookies().set(SetDetails.create(t.url("/")).name("crumb")).await() != null,
              "not set");
          Chrome.browsingData().removeCookies(RemovalOptions.create().since(0)).await();
          t.equal(cookie(t, "crumb"), null);
        });
    suite.add("storage: an area has functions and an event of its own", LibraryScenarios::storage);
  }

  private static @Nullable Cookie cookie(Trial t, String name) {
    return Chrome.cookies().get(CookieDetails.create(t.url("/"), name)).await();
  }

  private static void bookmarks(Trial t) {
    Inbox<RemoveInfo> removals = new Inbox<>();
    t.closing(Chrome.bookmarks().onRemoved().addListener((id, info) -> removals.add(info)));
    String folder = Chrome.bookmarks().create(CreateDetails.create().title("Teas")).await().id();
    Chrome.bookmarks()
        .create(CreateDetails.create().parentId(folder).title("Ассам 🍵").url(t.url("/assam")))
        .await();

    BookmarkTreeNode tree = Chrome.bookmarks().getSubTree(folder).await().get(0);
    t.equal(tree.url(), null);
    t.equal(requireNonNull(tree.children()).get(0).title(), "Ассам 🍵");
    t.equal(Chrome.bookmarks().search("Ассам").await().size(), 1);
    t.equal(
        Chrome.bookmarks().search(SearchQuery.create().title("Teas")).await().get(0).id(), folder);
    Chrome.bookmarks().removeTree(folder).await();
    t.equal(removals.next().node().title(), "Teas");
  }

  /** The server announces five gigabytes, and sends only their start. */
  private static void downloads(Trial t) {
    Inbox<DownloadItem> created = new Inbox<>();
    t.closing(Chrome.downloads().onCreated().addListener(created::add));
    int id = Chrome.downloads().download(DownloadOptions.create(t.url("/huge"))).await();
    t.closing(() -> Chrome.downloads().cancel(id).await());
    t.equal(created.next().id(), id);
    t.eventually(() -> search(DownloadQuery.create().id(id)).get(0).totalBytes(), 5_000_000_000L);
    t.equal(search(DownloadQuery.create().totalBytesGreater(4_999_999_999L)).size(), 1);
    t.equal(search(DownloadQuery.create().totalBytesGreater(5_000_000_001L)).size(), 0);
  }

  private static List<DownloadItem> search(DownloadQuery query) {
    return Chrome.downloads().search(query).await();
  }

  private static void storage(Trial t) {
    StorageArea area = Chrome.storage().session();
    Inbox<Map<String, StorageChange>> changes = new Inbox<>();
    Subscription listening = area.onChanged().addListener(changes::add);
    area.set(Map.of("cups", JsValue.of(2))).await();
    StorageChange change = requireNonNull(changes.next().get("cups"));
    t.equal(change.oldValue(), null);
    t.equal(requireNonNull(change.newValue()).asInt(), 2);
    t.equal(area.get("cups").await(), Map.of("cups", JsValue.of(2)));
    t.equal(area.get(Map.of("pots", JsValue.of(1))).await(), Map.of("pots", JsValue.of(1)));
    t.equal(area.getBytesInUse(List.of()).await(), 0L);

    Inbox<String> areas = new Inbox<>();
    t.closing(Chrome.storage().onChanged().addListener((all, name) -> areas.add(name)));
    listening.close();
    listening.close();
    area.clear().await();
    t.equal(areas.next(), "session");
    t.equal(area.getKeys().await(), List.of());
    t.equal(changes.unread(), List.of());
  }
}
