package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.Results;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The inbox, or all resources, which is also where a search shows its results. */
final class ListView implements View {
  private final Catalog catalog;
  private final boolean everything;
  private final Consumer<Route> go;
  private final El title = El.of("h1");
  private final El advice = Controls.hint("");
  private final Region namesakes = new Region(El.of("div"));
  private final Filters filters;
  private final Results results;
  private final El element;
  private String text = "";

  ListView(Workspace workspace, boolean everything, Consumer<Route> go) {
    this.everything = everything;
    this.go = go;
    catalog = workspace.catalog();
    filters = new Filters(catalog, everything, this::list);
    results = new Results(workspace, everything ? ShortcutHint::emptyState : ListView::inboxZero);
    advice.text(everything ? Messages.allAdvice() : Messages.inboxAdvice());
    element =
        El.of("div", "stack")
            .add(
                El.of("div", "heading").add(title, advice),
                namesakes.element(),
                El.of("div", "section-heading").add(results.count(), filters.element()),
                results.element());
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void render(Route route, String text) {
    this.text = text;
    String place = everything ? Messages.allResources() : Messages.inbox();
    title.text(text.isEmpty() ? place : Messages.searchResults());
    advice.shown(text.isEmpty());
    List<Project> named = new ArrayList<>();
    for (Project project : catalog.projects().all()) {
      if (!text.isEmpty() && Texts.fold(project.name()).contains(Texts.fold(text))) {
        named.add(project);
      }
    }
    namesakes.show(named, () -> named.isEmpty() ? null : chips(named));
    list();
  }

  /** A filter from an earlier visit would hide what a new search looks for. */
  @Override
  public void entered() {
    filters.reset();
  }

  @Override
  public void focusList() {
    results.focus();
  }

  private void list() {
    Query query = filters.query(text, everything ? resource -> true : catalog.scope(null));
    results.show(query, filters.isNarrowed() || !text.isEmpty(), everything);
  }

  private El chips(List<Project> projects) {
    El chips = El.of("ul", "chips").attr("aria-label", Messages.projects());
    for (Project project : projects) {
      El link = RouteLinks.to(Route.project(project.id()), "", go);
      chips.add(
          El.of("li", "chip")
              .add(link.add(Badges.dot(project), El.of("span").text(project.name()))));
    }
    return chips;
  }

  private static El inboxZero() {
    return Controls.emptyState("check", Messages.inboxEmpty(), Messages.inboxEmptyAdvice());
  }
}
