package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import java.util.function.Consumer;
import org.teavm.jso.dom.events.MouseEvent;

/** Links between the dashboard's places. */
final class RouteLinks {
  private RouteLinks() {}

  /** A real link, so that it can be opened in another tab, which also ends a search. */
  static El to(Route target, String classes, Consumer<Route> go) {
    return Controls.pageLink(target.fragment(), classes)
        .on(
            "click",
            (MouseEvent click) -> {
              if (!click.getCtrlKey() && !click.getMetaKey() && !click.getShiftKey()) {
                click.preventDefault();
                go.accept(target);
              }
            });
  }
}
