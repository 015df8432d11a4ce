package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.ImportReport;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.messaging.LimitExceededException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.file.File;

/** Takes a file, shows what it holds, and imports it once the user agrees. */
final class ImportForm {
  private final Library library;
  private final El input = Controls.input("file").attr("autocomplete", null);
  private final El encodings = El.of("select");
  private final El encodingField =
      Controls.field(Messages.transferEncoding(), encodings, Messages.transferEncodingHint());
  private final El preview = El.of("div");
  private final StatusLine status = new StatusLine();

  /** Counts the readings, so that a slow one cannot replace the preview of a later one. */
  private int turn;

  ImportForm(Library library) {
    this.library = library;
  }

  El create() {
    for (String encoding : FileText.ENCODINGS) {
      encodings.add(Controls.option(encoding, encoding));
    }
    input.on("change", () -> show(null));
    // Choosing the same file again, once it is corrected, would otherwise be no change.
    input.on("click", this::reset);
    encodings.on("change", () -> show(encodings.value()));
    String limits =
        Messages.transferFileHint(
            "" + Importer.MAX_MEGABYTES, Formats.number(Importer.MAX_LINKS), "" + Limits.PROJECTS);
    reset();
    return El.of("div", "stack")
        .add(
            Controls.field(Messages.transferFile(), input, limits),
            encodingField,
            preview,
            status.element());
  }

  private void reset() {
    turn++;
    input.value("");
    encodingField.shown(false);
    preview.replace().shown(false);
    status.clear();
  }

  private void show(@Nullable String encoding) {
    File file = BrowserFiles.chosen(input.node());
    int mine = ++turn;
    preview.replace().shown(false);
    encodingField.shown(encoding != null);
    if (file != null) {
      status.attempt(() -> show(file, encoding, mine));
    }
  }

  private void show(File file, @Nullable String encoding, int mine)
      throws BadInput, LibraryException {
    status.info(Messages.transferReading());
    Reading reading;
    ImportReport report;
    try {
      Importer.checkSize(BrowserFiles.size(file));
      reading = Importer.read(BrowserFiles.bytes(file), BrowserFiles::decode, encoding);
      report = library.previewImport(reading.snapshot());
    } catch (ImportException e) {
      throw new BadInput(Wording.of(e));
    } catch (LimitExceededException e) {
      // What is too long for a message is far too long for the storage area.
      throw new BadInput(Messages.problemStorageFull());
    }
    if (mine == turn) {
      status.clear();
      String assumed = reading.assumedEncoding();
      encodingField.shown(assumed != null);
      encodings.value(assumed == null ? "" : assumed);
      preview.replace(confirmation(file.getName(), reading, report)).shown(true);
    }
  }

  private El confirmation(String name, Reading reading, ImportReport report) {
    boolean nothingNew = report.projects() + report.resources() == 0;
    return Controls.form(() -> status.attempt(() -> importAll(reading.snapshot())))
        .add(
            El.of("h3").text(Messages.transferPreview(name)),
            El.of("p").attr("role", "status").text(Wording.of(report)),
            Preview.of(reading),
            Controls.row(
                Controls.submit(Messages.transferImport()).flag("disabled", nothingNew),
                Controls.button(Messages.cancel(), this::close)));
  }

  private void importAll(Snapshot snapshot) throws LibraryException {
    ImportReport report = library.importAll(snapshot);
    close();
    status.success(Messages.transferDone(Wording.of(report)));
  }

  private void close() {
    reset();
    input.focus();
  }
}
