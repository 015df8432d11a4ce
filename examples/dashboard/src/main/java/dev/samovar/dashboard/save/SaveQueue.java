package dev.samovar.dashboard.save;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Promise;
import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.classify.ClassifierChain;
import dev.samovar.dashboard.classify.Verdict;
import dev.samovar.dashboard.library.Changes;
import dev.samovar.dashboard.library.Ledger;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.LibraryException.Problem;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.library.Transactions;
import dev.samovar.dashboard.library.UrlIndex;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.storage.QuotaExceededException;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.storage.UnreadableValueException;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stores pages at once and files them afterwards. A resource and its place in the queue are written
 * in one transaction, and so are its verdict and its leaving the queue. Wherever the worker stops,
 * nothing is lost or doubled; at worst one page is classified again.
 */
public final class SaveQueue {
  private static final StoredValue<List<Capture>> CAPTURES =
      Store.local().value("captures", Versions.of(Codecs.list(CaptureCodec.INSTANCE)), List.of());

  private final Ledger ledger;
  private final ClassifierChain classifiers;
  private final Wakeup wakeup;
  private final Map<String, Promise<Void>> filing = new HashMap<>();
  private int addsStarted;
  private int addsEnded;

  public SaveQueue(Ledger ledger, ClassifierChain classifiers, Wakeup wakeup) {
    this.ledger = ledger;
    this.classifiers = classifiers;
    this.wakeup = wakeup;
  }

  /**
   * Stores a page in the inbox, to be filed by {@link #file} or {@link #resume}.
   *
   * @param selection text that the user selected, which joins the note, also of a repeat
   */
  public Saved add(String title, String url, String selection) throws LibraryException {
    if (!Urls.isWeb(url)) {
      throw new LibraryException(Problem.NOT_A_WEB_PAGE, "not an http or https address");
    }
    String quote = Texts.clip(selection.strip(), Limits.NOTE);
    Resource resource = noted(pending(Link.of(title, url)), quote);
    Capture capture = new Capture(resource.id(), new Page(resource.title(), url, "", quote));
    return enqueue(
        () -> {
          Resource earlier = UrlIndex.find(url);
          if (earlier != null) {
            ledger.write(new Changes().put(noted(earlier, quote)));
            return new Saved(earlier.id(), true);
          }
          ledger.write(new Changes().put(resource));
          List<Capture> captures = new ArrayList<>(CAPTURES.get());
          captures.add(capture);
          CAPTURES.set(captures);
          return new Saved(resource.id(), false);
        });
  }

  /** Stores many pages in the inbox, to be filed by {@link #resume}. */
  public Batch addAll(List<Link> links) throws LibraryException {
    List<String> urls = new ArrayList<>();
    for (Link link : links) {
      urls.add(link.url());
    }
    return enqueue(
        () -> {
          Batch stored = Batch.STORED.get();
          Batch running = stored.waiting().isEmpty() ? Batch.NONE : stored;
          List<String> waiting = new ArrayList<>(running.waiting());
          Set<String> seen = new HashSet<>(UrlIndex.find(urls).keySet());
          Changes changes = new Changes();
          for (Link link : links) {
            if (seen.add(Urls.identity(link.url()))) {
              Resource resource = pending(link);
              changes.put(resource);
              waiting.add(resource.id());
            }
          }
          ledger.write(changes);
          int added = waiting.size() - running.waiting().size();
          int repeats = links.size() - added;
          Batch batch = new Batch(waiting, running.added() + added, running.repeats() + repeats);
          Batch.STORED.set(batch);
          return batch;
        });
  }

  /** Keeps what a waiting page says of itself for the classifier, if it is that page. */
  public void describe(String resourceId, Page page) {
    try {
      Store.local()
          .transaction(
              () -> {
                List<Capture> captures = new ArrayList<>();
                for (Capture capture : CAPTURES.get()) {
                  boolean same =
                      capture.resourceId().equals(resourceId)
                          && Urls.identity(capture.page().url()).equals(Urls.identity(page.url()));
                  captures.add(
                      same ? new Capture(resourceId, merge(capture.page(), page)) : capture);
                }
                CAPTURES.set(captures);
              });
    } catch (QuotaExceededException e) {
      // The page is saved all the same, and is classified by its title and address.
    }
  }

  /** Classifies a waiting resource, or joins whoever is doing so, and returns when it is filed. */
  public void file(String resourceId) {
    Promise<Void> running = filing.get(resourceId);
    if (running == null) {
      running = Async.run(() -> classify(resourceId));
      filing.put(resourceId, running);
    }
    try {
      running.await();
    } finally {
      filing.remove(resourceId);
    }
  }

  /** Files everything that waits, one page at a time. */
  public void resume() {
    for (Capture capture : CAPTURES.get()) {
      file(capture.resourceId());
    }
    List<String> waiting = Batch.STORED.get().waiting();
    while (!waiting.isEmpty()) {
      file(waiting.get(0));
      waiting = Batch.STORED.get().waiting();
    }
    rest();
  }

  /** Disarms the wake-up if nothing waits, and nothing is about to. */
  public void rest() {
    int ended = addsEnded;
    if (CAPTURES.get().isEmpty()
        && Batch.STORED.get().waiting().isEmpty()
        && addsStarted == ended) {
      wakeup.disarm();
    }
  }

  private <T> T enqueue(Transactions.Work<T> work) throws LibraryException {
    addsStarted++;
    try {
      wakeup.arm();
      return Transactions.call(work);
    } finally {
      addsEnded++;
    }
  }

  private void classify(String id) {
    Resource resource = waiting(id);
    if (resource == null) {
      settle(id, null, null);
      return;
    }
    Page page = new Page(resource.title(), resource.url(), "", "");
    for (Capture capture : CAPTURES.get()) {
      page = capture.resourceId().equals(id) ? capture.page() : page;
    }
    Verdict verdict = classifiers.classify(page, Tables.PROJECTS.get().open());
    try {
      settle(id, page, verdict);
    } catch (QuotaExceededException e) {
      // Leaving the queue frees more than this takes; staying would pay for the verdict again.
      settle(id, null, new Verdict(null, "", verdict.rating(), Filing.BY_USER));
    }
  }

  /** Takes a resource off the queue and applies the verdict to what the user has not set. */
  private void settle(String id, @Nullable Page page, @Nullable Verdict verdict) {
    Store.local()
        .transaction(
            () -> {
              List<Capture> captures = new ArrayList<>(CAPTURES.get());
              if (captures.removeIf(capture -> capture.resourceId().equals(id))) {
                CAPTURES.set(captures);
              }
              Batch batch = Batch.STORED.get();
              List<String> waiting = new ArrayList<>(batch.waiting());
              if (waiting.remove(id)) {
                Batch.STORED.set(new Batch(waiting, batch.added(), batch.repeats()));
              }
              Resource now = waiting(id);
              if (verdict != null && now != null) {
                ledger.write(new Changes().put(judged(now, page, verdict)));
              }
            });
  }

  /** The resource, unless the user has filed or deleted it, or it is damaged. */
  private static @Nullable Resource waiting(String id) {
    try {
      Resource resource = Tables.RESOURCES.get(id);
      return resource != null && resource.filing().by() == Filing.By.PENDING ? resource : null;
    } catch (UnreadableValueException e) {
      return null;
    }
  }

  private static Resource judged(Resource resource, @Nullable Page page, Verdict verdict) {
    boolean untitled = resource.title().equals(Link.of("", resource.url()).title());
    Integer rating = resource.rating();
    return (untitled && page != null
            ? resource.withLink(Link.of(page.title(), resource.url()))
            : resource)
        .filedIn(verdict.projectId(), verdict.filing())
        .withAssessment(
            resource.purpose().isEmpty()
                ? Texts.line(verdict.purpose(), Limits.PURPOSE)
                : resource.purpose(),
            rating == null ? verdict.rating() : rating);
  }

  /** A selection says more about why a page was saved than its text does, so it comes first. */
  private static Page merge(Page stored, Page read) {
    boolean again = stored.text().contains(read.text());
    return new Page(
        read.title().isEmpty() ? stored.title() : read.title(),
        stored.url(),
        read.description(),
        again ? stored.text() : Texts.line(stored.text() + " " + read.text(), Limits.PAGE_TEXT));
  }

  private static Resource pending(Link link) {
    return Resource.of(link, (long) Async.now()).filedIn(null, Filing.PENDING);
  }

  private static Resource noted(Resource resource, String quote) {
    String note = resource.note();
    if (note.contains(quote) || note.length() + 2 >= Limits.NOTE) {
      return resource;
    }
    String longer = note.isEmpty() ? quote : note + "\n\n" + quote;
    return resource.withNotes(resource.tags(), Texts.clip(longer, Limits.NOTE));
  }
}
