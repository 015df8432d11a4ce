package dev.samovar.dashboard.newtab;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.PinnedLinks;
import dev.samovar.dashboard.parts.ResourceList;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.parts.TodoList;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.dashboard.ui.Region;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The first screen: a card for each project, and the newest resources. It reads no others. */
final class HomeView implements View {
  private static final int RECENT = 8;
  private static final int LINKS = 3;
  private static final int TODOS = 2;

  private final Workspace workspace;
  private final Consumer<Route> go;
  private final Region cards = new Region(El.of("section").attr("aria-label", Messages.projects()));
  private final Region nothingSaved = new Region(El.of("div"));
  private final ResourceList recent;
  private final El element;

  /** To-dos that were ticked here stay in sight, so that a slip can be unticked. */
  private final Set<String> shownTodos = new HashSet<>();

  HomeView(Workspace workspace, Consumer<Route> go) {
    this.workspace = workspace;
    this.go = go;
    recent = new ResourceList(workspace, Messages.recent());
    El date = Controls.hint("");
    // The first use of a locale's calendar takes longer than all the rest of the page.
    Async.after(0, () -> date.text(Formats.today()));
    element =
        El.of("div", "sections")
            .add(
                El.of("div", "heading greeting").add(El.of("h1").text(greeting()), date),
                cards.element(),
                El.of("section", "stack")
                    .add(
                        El.of("div", "section-heading")
                            .add(
                                El.of("h2").text(Messages.recent()),
                                RouteLinks.to(Route.ALL, "", go).text(Messages.seeAll())),
                        recent.element(),
                        nothingSaved.element()));
  }

  @Override
  public El element() {
    return element;
  }

  @Override
  public void render(Route route, String text) {
    Catalog catalog = workspace.catalog();
    cards.show(List.of(catalog.projects(), catalog.overview().counts()), this::cards);
    recent.show(catalog.recent(RECENT), true);
    boolean empty = catalog.overview().total() == 0;
    nothingSaved.show(empty, () -> empty ? ShortcutHint.emptyState() : null);
  }

  @Override
  public void focusList() {
    recent.focus();
  }

  private El cards() {
    List<Project> projects = workspace.catalog().projects().open();
    if (projects.isEmpty()) {
      El create =
          Controls.primary(Messages.newProject(), new ProjectActions(workspace, go)::create);
      El sample = Controls.button(Messages.sampleLoad(), () -> SampleData.add(workspace));
      return Controls.emptyState(
          "folder",
          Messages.noProjects(),
          Messages.noProjectsAdvice(),
          create,
          sample.shown(workspace.catalog().projects().all().isEmpty()));
    }
    El list = El.of("ul", "cards");
    for (Project project : projects) {
      list.add(card(project));
    }
    return list;
  }

  private El card(Project project) {
    El name = RouteLinks.to(Route.project(project.id()), "", go).key(project.id());
    El links = El.of("ul", "chips").shown(!project.links().isEmpty());
    for (Link link : project.links().subList(0, Math.min(LINKS, project.links().size()))) {
      links.add(PinnedLinks.chip(link));
    }
    int open = 0;
    List<El> todos = new ArrayList<>();
    for (Todo todo : project.todos()) {
      open += todo.done() ? 0 : 1;
      if (todo.done() ? shownTodos.contains(todo.id()) : open <= TODOS) {
        shownTodos.add(todo.id());
        todos.add(TodoList.checkbox(workspace.library(), workspace.notices(), project, todo));
      }
    }
    String resources = Labels.resources(workspace.catalog().overview().countIn(project));
    return Badges.tinted(El.of("li", "card"), project)
        .add(
            El.of("div", "card-heading")
                .add(
                    Badges.dot(project),
                    El.of("h2").add(name.text(project.name())),
                    Badges.status(project)),
            El.of("p", "card-text").text(project.description()),
            links,
            El.of("div", "card-todos").addAll(todos),
            Controls.hint(
                open == 0 ? resources : resources + " · " + Messages.todosOpen("" + open)));
  }

  private static String greeting() {
    int hour = Formats.hour();
    if (hour >= 5 && hour < 12) {
      return Messages.goodMorning();
    }
    return hour >= 12 && hour < 19 ? Messages.goodAfternoon() : Messages.goodEvening();
  }
}
