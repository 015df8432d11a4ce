package dev.samovar.dashboard.newtab;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.parts.BatchProgress;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.sync.SyncNotice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Location;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The dashboard's frame: the sidebar, the search field, and the view that the route asks for. */
final class Screen {
  private final Workspace workspace;
  private final Sidebar sidebar;
  private final El search = Controls.input("search");
  private final El content = El.of("div", "view").attr("tabindex", "-1");
  private final Map<Route.Place, View> views = new HashMap<>();
  private Route route = Route.HOME;
  private @Nullable View view;

  Screen(Workspace workspace) {
    this.workspace = workspace;
    sidebar = new Sidebar(workspace, this::go);
  }

  void show(El body) {
    El skip = Controls.button(Messages.skipToContent(), content::focus);
    body.add(
        sidebar.element(skip.attr("class", "button skip")),
        El.of("main").add(toolbar(), new BatchProgress().element(), SyncNotice.create(), content),
        workspace.notices().element());
    workspace.catalog().onChange(this::render);
    Async.on(Window.current(), "hashchange", (Event event) -> followAddress());
    new Shortcuts(workspace, this).listen();
    followAddress();
  }

  Route route() {
    return route;
  }

  void go(Route target) {
    Location.current().setHash(target.fragment());
    // No event comes if the address stays the same, as when a search is left for the same place.
    enter(target);
  }

  void focusSearch() {
    search.focus();
  }

  void focusList() {
    if (view != null) {
      view.focusList();
    }
  }

  private El toolbar() {
    search
        .attr("aria-label", Messages.search())
        .attr("placeholder", Messages.searchPlaceholder())
        .on("focus", () -> workspace.catalog().loadAll())
        .on("input", this::searched)
        .on("keydown", this::leaveSearch);
    El add = Controls.button("plus", Messages.bulkTitle(), () -> BulkDialog.open(workspace));
    return El.of("div", "toolbar")
        .add(
            El.of("search", "search")
                .add(
                    Controls.icon("search"),
                    search,
                    El.of("kbd").attr("aria-hidden", "true").text("/")),
            add.attr("class", "button primary"));
  }

  private void searched() {
    Window.current().scrollTo(0, 0);
    render();
  }

  private void leaveSearch(KeyboardEvent event) {
    if (!event.isComposing()
        && (event.getKey().equals("ArrowDown") || event.getKey().equals("Enter"))) {
      event.preventDefault();
      focusList();
    } else if (event.getKey().equals("Escape") && search.value().isEmpty()) {
      content.focus();
    }
  }

  private void followAddress() {
    Route target = Route.parse(Location.current().getHash());
    if (view == null || !target.equals(route)) {
      enter(target);
    }
  }

  private void enter(Route target) {
    route = target;
    search.value("");
    if (view != null) {
      Window.current().scrollTo(0, 0);
    }
    render();
    if (target.place() == Route.Place.PROJECT) {
      // The side panel only misses a change of project if storage is full, which is no news here.
      Async.run(
          () -> Failures.attempt(() -> Tables.CURRENT_PROJECT.set(target.projectId()), why -> {}));
    }
  }

  private void render() {
    String text = search.value().strip();
    Route shown = text.isEmpty() ? route : Route.ALL;
    View next = views.computeIfAbsent(shown.place(), this::create);
    if (!next.equals(view)) {
      boolean hadFocus = content.hasFocus();
      view = next;
      next.entered();
      content.text("").add(next.element());
      if (hadFocus) {
        content.focus();
      }
    }
    sidebar.render(route);
    next.render(shown, text);
  }

  private View create(Route.Place place) {
    return switch (place) {
      case HOME -> new HomeView(workspace, this::go);
      case INBOX, ALL -> new ListView(workspace, place == Route.Place.ALL, this::go);
      case PROJECT -> new ProjectView(workspace, this::go);
    };
  }
}
