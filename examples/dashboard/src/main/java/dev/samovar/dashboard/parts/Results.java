package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.dashboard.ui.Region;
import java.util.List;
import java.util.function.Supplier;

/** The resources that answer a query, with their number, or why there are none. */
public final class Results {
  private final Catalog catalog;
  private final ResourceList list;
  private final Supplier<El> whenEmpty;
  private final El count = Controls.hint("").attr("role", "status");
  private final El damage = El.of("p", "callout warning").shown(false);
  private final Region placeholder = new Region(El.of("div"));
  private final El element;

  /** {@code whenEmpty} stands in for the list when there is nothing even without a filter. */
  public Results(Workspace workspace, Supplier<El> whenEmpty) {
    this.whenEmpty = whenEmpty;
    catalog = workspace.catalog();
    list = new ResourceList(workspace, Messages.resources());
    element = El.of("div", "stack").add(damage, list.element(), placeholder.element());
  }

  public El element() {
    return element;
  }

  /** The line that counts the results, for the caller to place. */
  public El count() {
    return count;
  }

  /** Shows the answer; {@code narrowed} says whether the user has typed or chosen a filter. */
  public void show(Query query, boolean narrowed, boolean withProjects) {
    catalog.loadAll();
    boolean ready = catalog.isComplete();
    List<Resource> found = ready ? catalog.index().find(query) : List.of();
    list.show(found, withProjects);
    String counted = ready ? Labels.resources(found.size()) : Messages.loading();
    // Setting the same text again would have a screen reader repeat it.
    if (!counted.equals(count.node().getTextContent())) {
      count.text(counted);
    }
    damage.shown(catalog.unreadable() > 0);
    damage.text(Messages.unreadableResources(Labels.resources(catalog.unreadable())));
    boolean none = ready && found.isEmpty();
    placeholder.show(List.of(none, narrowed), () -> none ? nothing(narrowed) : null);
  }

  public void focus() {
    list.focus();
  }

  private El nothing(boolean narrowed) {
    return narrowed
        ? Controls.emptyState("search", Messages.noMatches(), Messages.noMatchesAdvice())
        : whenEmpty.get();
  }
}
