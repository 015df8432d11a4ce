package dev.samovar.dashboard.panel;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.library.Following;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.parts.Badges;
import dev.samovar.dashboard.parts.Fields;
import dev.samovar.dashboard.parts.PinnedLinks;
import dev.samovar.dashboard.parts.Results;
import dev.samovar.dashboard.parts.ShortcutHint;
import dev.samovar.dashboard.parts.TodoList;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dom;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Pages;
import dev.samovar.entry.SidePanel;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The side panel: the project that was opened last, with its links, to-dos and resources. */
@SidePanel
public final class PanelPage {
  private final Workspace workspace;
  private final El main = El.of("main", "sections");
  private final El chooser = El.of("select").attr("aria-label", Messages.project());
  private final El open = Controls.pageLink(Pages.dashboard(""), "icon-button");
  private final El search = Controls.input("search");
  private final PinnedLinks links;
  private final TodoList todos;
  private final Results results;
  private String projectId = "";

  private PanelPage(Workspace workspace) {
    this.workspace = workspace;
    links = new PinnedLinks(workspace);
    todos = new TodoList(workspace);
    results = new Results(workspace, ShortcutHint::emptyState);
  }

  public static void main(String[] args) {
    El body = Pages.start(Messages.appName());
    Pages.orExplain(body, () -> new PanelPage(Workspace.open()).show(body));
  }

  private void show(El body) {
    Following.start(Tables.CURRENT_PROJECT, this::choose).await();
    chooser.on("change", this::chosen);
    open.attr("aria-label", Messages.openDashboard()).attr("title", Messages.openDashboard());
    search.attr("aria-label", Messages.search()).attr("placeholder", Messages.searchProject());
    search.on("input", this::list);
    body.add(
        main.add(
            El.of("h1", "unseen").text(Messages.appName()),
            El.of("div", "stack")
                .add(
                    El.of("div", "panel-heading")
                        .add(El.of("span", "dot"), chooser, open.add(Controls.icon("home"))),
                    links.element()),
            todos.element(),
            El.of("section", "stack")
                .add(
                    El.of("div", "section-heading")
                        .add(El.of("h2").text(Messages.resources()), results.count()),
                    El.of("search", "search").add(Controls.icon("search"), search),
                    results.element())),
        workspace.notices().element());
    Async.on(Window.current(), "keydown", this::press);
    workspace.catalog().onChange(this::render);
    render();
  }

  private void press(KeyboardEvent event) {
    if (!Dom.isTyping(event) && List.of("u", "Ctrl+z").contains(Dom.shortcut(event))) {
      workspace.notices().undo();
    }
  }

  private void chosen() {
    String id = chooser.value().isEmpty() ? Tables.INBOX_ID : chooser.value();
    choose(id);
    workspace.notices().attempt(() -> Tables.CURRENT_PROJECT.set(id));
  }

  private void choose(String id) {
    if (!id.equals(projectId)) {
      projectId = id;
      search.value("");
      render();
    }
  }

  private void render() {
    Projects projects = workspace.catalog().projects();
    Project project = projects.current(projectId);
    Badges.tinted(main, project);
    Fields.projects(chooser, projects, project == null ? null : project.id());
    open.attr("href", Pages.dashboard(project == null ? "inbox" : "project/" + project.id()));
    links.element().shown(project != null);
    todos.element().shown(project != null);
    if (project != null) {
      links.show(project);
      todos.show(project);
    }
    list();
  }

  private void list() {
    Catalog catalog = workspace.catalog();
    String text = search.value().strip();
    Project project = catalog.projects().current(projectId);
    Query query = new Query(text, catalog.scope(project), "", 0, Query.Order.NEWEST);
    results.show(query, !text.isEmpty(), false);
  }
}
