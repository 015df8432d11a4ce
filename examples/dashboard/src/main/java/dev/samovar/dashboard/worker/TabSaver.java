package dev.samovar.dashboard.worker;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.action.SetBadgeTextDetails;
import dev.samovar.chrome.action.SetTitleDetails;
import dev.samovar.chrome.scripting.InjectionTarget;
import dev.samovar.chrome.scripting.ScriptInjection;
import dev.samovar.chrome.tabs.Tab;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.save.Batch;
import dev.samovar.dashboard.save.SaveQueue;
import dev.samovar.dashboard.save.Saved;
import dev.samovar.dashboard.save.SmartSave;
import dev.samovar.dashboard.save.TabReceipts;
import dev.samovar.dashboard.toast.ToastScript;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.entry.Scripts;
import java.util.List;
import java.util.Objects;

/** Stores what the user chose in a tab, then injects the script that reads the page and reports. */
final class TabSaver implements SmartSave {
  private final SaveQueue queue;
  private final TabReceipts receipts;

  TabSaver(SaveQueue queue, TabReceipts receipts) {
    this.queue = queue;
    this.receipts = receipts;
  }

  @Override
  public Saved saveTab(int tabId) throws LibraryException {
    return save(tabId, Chrome.tabs().get(tabId).await(), "", "");
  }

  @Override
  public Batch saveAll(List<Link> links) throws LibraryException {
    Batch batch = queue.addAll(links);
    Async.run(queue::resume);
    return batch;
  }

  /** Saves a tab's page, or a link in it, where no page of ours is open to show a failure. */
  void saveAndReport(Tab tab, String link, String selection) {
    Integer tabId = tab.id();
    if (tabId == null) {
      return;
    }
    try {
      save(tabId, tab, link, selection);
    } catch (LibraryException e) {
      receipts.issue(tabId, e);
      if (!inject(tabId)) {
        mark(tabId, "!", Labels.problem(e));
      }
    }
  }

  private Saved save(int tabId, Tab tab, String link, String selection) throws LibraryException {
    Saved saved =
        link.isEmpty()
            ? queue.add(
                Objects.requireNonNullElse(tab.title(), ""),
                Objects.requireNonNullElse(tab.url(), ""),
                selection)
            : queue.add("", link, "");
    receipts.issue(tabId, saved, link);
    Async.run(
        () -> {
          if (!inject(tabId)) {
            mark(tabId, "✓", Messages.saved());
            queue.file(saved.resourceId());
          }
        });
    return saved;
  }

  /** False where Chrome allows no script: its own pages, the Web Store, an error page. */
  private static boolean inject(int tabId) {
    ScriptInjection injection =
        ScriptInjection.create(InjectionTarget.create(tabId))
            .files(List.of(Scripts.file(ToastScript.class)))
            .injectImmediately(true);
    try {
      Chrome.scripting().executeScript(injection).await();
      return true;
    } catch (ChromeException e) {
      return false;
    }
  }

  /** Reports on the toolbar button instead. Chrome clears it when the tab moves on. */
  private static void mark(int tabId, String badge, String tooltip) {
    try {
      Chrome.action().setBadgeText(SetBadgeTextDetails.create().tabId(tabId).text(badge)).await();
      Chrome.action().setTitle(SetTitleDetails.create(tooltip).tabId(tabId)).await();
    } catch (ChromeException e) {
      // The tab has been closed, so there is nobody to tell.
    }
  }
}
