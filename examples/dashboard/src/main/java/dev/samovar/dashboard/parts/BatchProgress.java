package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.save.Batch;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Labels;

/** Shows how far bulk saving has come, for as long as it runs. */
public final class BatchProgress {
  private final El bar = El.of("progress").attr("aria-label", Messages.bulkProgressLabel());
  private final El text = Controls.hint("");
  private final El element = El.of("div", "batch").add(text, bar).shown(false);

  public BatchProgress() {
    Batch.STORED.follow(this::show);
  }

  public El element() {
    return element;
  }

  /** What a bulk save stored and left out, in words. */
  public static String summary(Batch batch) {
    String added = Labels.resources(batch.added());
    return batch.repeats() == 0
        ? Messages.bulkSaved(added)
        : Messages.bulkSavedWithRepeats(added, "" + batch.repeats());
  }

  private void show(Batch batch) {
    element.shown(!batch.waiting().isEmpty());
    text.text(Messages.bulkProgress("" + batch.filed(), "" + batch.added()));
    bar.attr("max", "" + batch.added()).attr("value", "" + batch.filed());
  }
}
