package dev.samovar.dashboard.options;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.storage.Store;
import dev.samovar.storage.Usage;

/** How much of Chrome's allowance the library takes. */
final class StorageSection {
  private static final double NEARLY_FULL = 0.9;

  private final El bar =
      El.of("progress").attr("aria-label", Messages.storage()).attr("max", "1000");
  private final El text = El.of("p");
  private final El warning = El.of("p", "callout warning").text(Messages.storageNearlyFull());

  private StorageSection() {}

  static El create() {
    StorageSection section = new StorageSection();
    Tables.OVERVIEW.watch(change -> section.refresh());
    Tables.PROJECTS.watch(change -> section.refresh());
    section.refresh();
    return El.of("div", "stack")
        .add(section.text, section.bar, section.warning, Controls.hint(Messages.storageAdvice()));
  }

  private void refresh() {
    Usage usage = Store.local().usage();
    bar.attr("value", "" + (int) Math.ceil(usage.fraction() * 1000));
    warning.shown(usage.fraction() >= NEARLY_FULL);
    text.text(
        Messages.storageUsed(
            Formats.bytes((double) usage.bytes()),
            Formats.bytes((double) usage.quota()),
            Labels.projects(Tables.PROJECTS.get().all().size()),
            Labels.resources(Tables.OVERVIEW.get().total())));
  }
}
