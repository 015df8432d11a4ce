package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Region;
import java.util.List;

/** A project's pinned links, as chips that can be added and taken away. */
public final class PinnedLinks {
  private static final String ADD = "pin";

  private final Workspace workspace;
  private final Region region = new Region(El.of("div"));

  public PinnedLinks(Workspace workspace) {
    this.workspace = workspace;
  }

  public El element() {
    return region.element();
  }

  public void show(Project project) {
    region.show(List.of(project.id(), project.links()), () -> chips(project));
  }

  /** A link that only opens. */
  public static El chip(Link link) {
    return El.of("li", "chip")
        .add(
            Controls.link(link.url(), "")
                .attr("title", link.url())
                .key("link-" + link.url())
                .add(Controls.icon("external"), El.of("span").text(link.title())));
  }

  private El chips(Project project) {
    El chips = El.of("ul", "chips").attr("aria-label", Messages.pinnedLinks());
    for (Link link : project.links()) {
      String label = Messages.unpinNamed(link.title());
      chips.add(chip(link).add(Controls.iconButton("close", label, () -> unpin(project, link))));
    }
    El add = Controls.button("plus", Messages.pinLink(), () -> pin(project));
    return chips.add(El.of("li").add(add.attr("class", "button quiet").key(ADD)));
  }

  private void pin(Project project) {
    El address = Controls.textInput("", Urls.MAX_LENGTH).attr("inputmode", "url");
    El title = Controls.textInput("", Limits.TITLE);
    new Dialog(Messages.pinLink())
        .ask(
            Messages.pin(),
            () -> workspace.library().pin(project.id(), Fields.link(title, address), Limits.LINKS),
            Controls.field(Messages.address(), address),
            Controls.field(Messages.title(), title));
  }

  private void unpin(Project project, Link link) {
    element().focusKey(ADD);
    workspace.undoably(
        Messages.unpinned(link.title()),
        () -> workspace.library().unpin(project.id(), link.url()),
        () -> workspace.library().pin(project.id(), link, project.links().indexOf(link)));
  }
}
