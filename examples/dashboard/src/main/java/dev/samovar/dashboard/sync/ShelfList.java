package dev.samovar.dashboard.sync;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.ImportReport;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.dashboard.ui.StatusLine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The libraries of other accounts that are set aside on this device. */
final class ShelfList {
  private ShelfList() {}

  static @Nullable El create(List<Account> owners, StatusLine status) {
    if (owners.isEmpty()) {
      return null;
    }
    El list =
        El.of("div", "stack")
            .add(
                El.of("h3").text(Messages.syncShelves()),
                Controls.hint(Messages.syncShelvesHint()));
    for (Account owner : owners) {
      El copy = Controls.button(Messages.syncShelfCopy(), () -> copy(owner, status));
      El delete = Controls.button(Messages.delete(), () -> delete(owner));
      list.add(
          El.of("div", "section-heading")
              .attr("role", "group")
              .attr("aria-label", owner.email())
              .add(
                  El.of("p").text(owner.email() + " · " + owner.projectId()),
                  Controls.row(copy, delete)));
    }
    return list;
  }

  private static void copy(Account owner, StatusLine status) {
    new Dialog(Messages.syncShelfCopy())
        .ask(
            Messages.syncShelfCopyConfirm(),
            () -> {
              ImportReport report = Accounts.copyFromShelf(owner);
              status.success(
                  Messages.syncShelfCopied(
                      Labels.projects(report.projects()), Labels.resources(report.resources())));
            },
            El.of("p").text(Messages.syncShelfCopyText(owner.email())));
  }

  private static void delete(Account owner) {
    Shelf shelf = Accounts.SHELVES.get(owner.uid());
    int unsent = shelf == null ? 0 : shelf.outbox().size();
    new Dialog(Messages.syncShelfDelete())
        .ask(
            Messages.delete(),
            () -> Accounts.discardShelf(owner),
            El.of("p").text(Messages.syncShelfDeleteText(owner.email())),
            unsent == 0
                ? null
                : El.of("p", "callout warning")
                    .text(Messages.syncShelfUnsent(Formats.number(unsent))));
  }
}
