package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.parts.BatchProgress;
import dev.samovar.dashboard.parts.OpenTabs;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.save.PastedLinks;
import dev.samovar.dashboard.save.SmartSaveRpc;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.StatusLine;
import java.util.List;

/** Saves a pasted list of addresses. */
final class BulkDialog {
  private BulkDialog() {}

  static void open(Workspace workspace) {
    El text = El.of("textarea").attr("rows", "8").attr("wrap", "off").attr("spellcheck", "false");
    StatusLine tabsStatus = new StatusLine();
    new Dialog(Messages.bulkTitle())
        .ask(
            Messages.save(),
            () -> save(workspace, text.value()),
            Controls.field(Messages.bulkLabel(), text, Messages.bulkHint("" + Limits.BULK)),
            Controls.row(
                Controls.button(
                    "tabs",
                    Messages.bulkFromTabs(),
                    () -> tabsStatus.attempt(() -> addTabs(text)))),
            tabsStatus.element());
  }

  private static void addTabs(El text) throws BadInput {
    List<Link> links = OpenTabs.links();
    StringBuilder lines = new StringBuilder(text.value().strip());
    for (Link link : links) {
      lines.append('\n').append(PastedLinks.line(link));
    }
    text.value(lines.toString().strip()).focus();
  }

  private static void save(Workspace workspace, String text) throws BadInput, LibraryException {
    PastedLinks pasted = PastedLinks.parse(text);
    if (!pasted.unread().isEmpty()) {
      throw new BadInput(Messages.bulkUnread(Texts.line(pasted.unread().get(0), 80)));
    }
    if (pasted.links().isEmpty()) {
      throw new BadInput(Messages.bulkEmpty());
    }
    List<Link> links = OpenTabs.withinLimit(pasted.links());
    workspace.notices().tell(BatchProgress.summary(SmartSaveRpc.inWorker().saveAll(links)));
  }
}
