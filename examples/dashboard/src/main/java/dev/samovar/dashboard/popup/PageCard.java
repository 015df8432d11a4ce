package dev.samovar.dashboard.popup;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryRpc;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.library.UrlIndex;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.Fields;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.save.SmartSaveRpc;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.dashboard.ui.StatusLine;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The tab's page: a button that saves it or, once it is saved, where it went and how to fix that.
 */
final class PageCard {
  private final int tabId;
  private final Link page;
  private final StatusLine status;
  private final Library library = LibraryRpc.inWorker();
  private final El card = El.of("div", "page");
  private final El save = Controls.button("bookmark", Messages.popupSave(), this::save);
  private final El unsaved = El.of("div", "stack").shown(false);
  private final El saved = El.of("div", "stack").shown(false);
  private final El outcome = El.of("p", "outcome");
  private final El purpose = El.of("p");
  private final El filing = Controls.hint("");
  private final El project = El.of("select");
  private final Choice<Integer> rating = Fields.rating();
  private @Nullable Resource resource;

  /** What Remove took away. Saving again brings it back, with its note and tags. */
  private @Nullable Snapshot removed;

  private boolean repeat = true;
  private int refreshes;

  PageCard(int tabId, Link page, StatusLine status) {
    this.tabId = tabId;
    this.page = page;
    this.status = status;
  }

  void show(El parent) {
    project.on("change", () -> correct(r -> r.filedIn(Fields.projectId(project), r.filing())));
    rating.onChange(
        () ->
            correct(
                r -> r.withAssessment(r.purpose(), rating.value() == 0 ? null : rating.value())));
    El remove = Controls.button(Messages.popupRemove(), this::remove).attr("class", "button quiet");
    parent.add(
        card.add(
            Badges.monogram(page.url()),
            El.of("div").add(El.of("h2").text(page.title()), Controls.hint(Urls.host(page.url())))),
        unsaved.add(save.attr("class", "button primary"), ShortcutHint.create()),
        saved.add(
            El.of("div", "verdict").attr("role", "status").add(outcome, purpose, filing),
            Controls.field(Messages.project(), project),
            El.of("div", "section-heading").add(rating.element(), remove)));
    Tables.RESOURCES.watch(changes -> refresh());
    refresh();
  }

  private void save() {
    Snapshot earlier = removed;
    repeat = false;
    status.attempt(
        () -> {
          if (earlier == null) {
            SmartSaveRpc.inWorker().saveTab(tabId);
          } else {
            library.restore(earlier);
          }
        });
  }

  private void remove() {
    Resource shown = resource;
    if (shown != null) {
      status.attempt(() -> removed = library.delete(List.of(), List.of(shown.id())));
    }
  }

  private void correct(UnaryOperator<Resource> correction) {
    Resource shown = resource;
    repeat = false;
    if (shown != null
        && !status.attempt(() -> library.editResource(shown, correction.apply(shown)))) {
      resource = null;
      refresh();
    }
  }

  private void refresh() {
    int mine = ++refreshes;
    Resource found = UrlIndex.find(page.url());
    Projects projects = Tables.PROJECTS.get();
    if (mine != refreshes || (found != null && found.equals(resource))) {
      return;
    }
    boolean wasShown = !(found == null ? unsaved : saved).node().hasAttribute("hidden");
    resource = found;
    unsaved.shown(found == null);
    saved.shown(found != null);
    Project home = found == null ? null : projects.find(found.projectId());
    Badges.tinted(card, home);
    if (found != null) {
      describe(found, home, projects);
    }
    if (!wasShown) {
      (found == null ? save : project).focus();
    }
  }

  private void describe(Resource found, @Nullable Project home, Projects projects) {
    boolean pending = found.filing().by() == Filing.By.PENDING;
    outcome.replace(
        Controls.icon(pending ? "spark" : "check"),
        El.of("span").text(Labels.outcome(found, home, repeat)));
    purpose.text(found.purpose());
    filing.text(Labels.filing(found.filing()));
    Fields.projects(project, projects, found.projectId());
    Integer stars = found.rating();
    rating.value(stars == null ? 0 : stars);
  }
}
