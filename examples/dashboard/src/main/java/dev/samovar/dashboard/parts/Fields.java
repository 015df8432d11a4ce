package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Form controls for the model's values. */
public final class Fields {
  private Fields() {}

  /** Fills a select with the inbox, the open projects and the chosen one, and chooses that. */
  public static El projects(El select, Projects projects, @Nullable String chosenId) {
    select.replace(Controls.option("", Messages.inbox()));
    Project chosen = projects.find(chosenId);
    for (Project project : projects.all()) {
      if (!project.archived() || project.equals(chosen)) {
        select.add(Controls.option(project.id(), project.name()));
      }
    }
    return select.value(chosen == null ? "" : chosen.id());
  }

  /** The id that is chosen in a select of {@link #projects}, or null for the inbox. */
  public static @Nullable String projectId(El select) {
    return select.value().isEmpty() ? null : select.value();
  }

  /** A choice of 1 to 5, or 0 for no rating. */
  public static Choice<Integer> rating() {
    return new Choice<Integer>(
            Messages.rating(),
            List.of(0, 1, 2, 3, 4, 5),
            stars -> stars == 0 ? Messages.ratingNone() : Messages.ratedOutOfFive("" + stars))
        .styled("star-picker");
  }

  /** The link that two inputs describe. */
  public static Link link(El title, El address) throws BadInput {
    String url = Urls.fromTyped(address.value());
    if (url == null) {
      address.focus();
      throw new BadInput(Messages.badAddress());
    }
    return Link.of(title.value(), url);
  }
}
