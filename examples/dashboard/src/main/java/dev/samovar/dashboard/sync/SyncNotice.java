package dev.samovar.dashboard.sync;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;

/** Tells the new tab's user when sync has a problem that will not pass by itself. */
public final class SyncNotice {
  private SyncNotice() {}

  /** An element that is hidden while all is well. It does not wait for storage. */
  public static El create() {
    El notice =
        El.of("p", "callout warning sync-notice")
            .text(Messages.syncNeedsAttention() + " ")
            .add(Controls.pageLink(AccountSection.URL, "").text(Messages.syncSeeWhy()))
            .shown(false);
    SyncStatus.STORED.follow(status -> notice.shown(status.needsAttention()));
    return notice;
  }
}
