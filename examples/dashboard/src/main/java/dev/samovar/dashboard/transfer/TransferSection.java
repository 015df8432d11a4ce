package dev.samovar.dashboard.transfer;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.LibraryRpc;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.messaging.Messaging;
import java.util.function.Function;

/** The options page's import and export. */
public final class TransferSection {
  private final Library library = LibraryRpc.inWorker();
  private final StatusLine status = new StatusLine();

  private TransferSection() {}

  /** Makes the section. */
  public static El create() {
    Messaging.setMaxMessageLength(Limits.MESSAGE);
    return new TransferSection().content();
  }

  private El content() {
    El exports =
        Controls.row(
            button(Messages.transferBackup(), "json", "application/json", Backup::write),
            button(Messages.transferBookmarks(), "html", "text/html", BookmarkWriter::write),
            button(Messages.transferCsv(), "csv", "text/csv", CsvWriter::write));
    return El.of("div", "stack")
        .add(
            new ImportForm(library).create(),
            El.of("h3").text(Messages.transferExport()),
            Controls.hint(Messages.transferExportHint()),
            exports,
            status.element());
  }

  private El button(String label, String suffix, String type, Function<Snapshot, String> writer) {
    return Controls.button(label, () -> status.attempt(() -> export(suffix, type, writer)));
  }

  private void export(String suffix, String type, Function<Snapshot, String> writer)
      throws LibraryException {
    String name = "workbench-" + Dates.write((long) Async.now()).substring(0, 10) + "." + suffix;
    BrowserFiles.download(name, type, writer.apply(library.everything()));
    status.success(Messages.transferExported(name));
  }
}
