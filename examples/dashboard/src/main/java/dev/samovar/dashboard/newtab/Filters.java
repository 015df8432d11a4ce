package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Catalog;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.search.Query;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The selects that narrow and order a list of resources. */
final class Filters {
  /** Any other tag is found by typing {@code #tag}. */
  private static final int TAGS_OFFERED = 100;

  private static final String INBOX = Tables.INBOX_ID;

  private final Catalog catalog;
  private final El project = select(Messages.project());
  private final El tag = select(Messages.tag());
  private final El rating =
      select(Messages.rating()).add(Controls.option("", Messages.anyRating()));
  private final El order = select(Messages.order());
  private final El clear;
  private final El element;
  private int revision = -1;

  Filters(Catalog catalog, boolean withProject, Runnable onChange) {
    this.catalog = catalog;
    for (int stars = 5; stars >= 2; stars--) {
      rating.add(Controls.option("" + stars, Messages.ratingAtLeast("" + stars)));
    }
    order.add(
        Controls.option(Query.Order.NEWEST.name(), Messages.orderNewest()),
        Controls.option(Query.Order.RATING.name(), Messages.orderRating()),
        Controls.option(Query.Order.TITLE.name(), Messages.orderTitle()));
    clear =
        Controls.button(
            Messages.clearFilters(),
            () -> {
              reset();
              rating.focus();
              onChange.run();
            });
    element =
        El.of("div", "filters")
            .add(
                clear.attr("class", "button quiet"),
                withProject ? project : null,
                tag,
                rating,
                order)
            .on("change", onChange::run);
  }

  El element() {
    return element;
  }

  /** Forgets the choices, as when another project is opened. */
  void reset() {
    project.value("");
    tag.value("");
    rating.value("");
    revision = -1;
  }

  boolean isNarrowed() {
    return !(project.value() + tag.value() + rating.value()).isEmpty();
  }

  /** Brings the choices on offer up to date, and returns what to look for in a scope. */
  Query query(String text, Predicate<Resource> scope) {
    if (revision != catalog.revision()) {
      revision = catalog.revision();
      offerProjects();
      offerTags(catalog.index().tags(scope));
    }
    clear.shown(isNarrowed());
    String chosen = project.value();
    return new Query(
        text,
        chosen.isEmpty() ? scope : catalog.scope(catalog.projects().find(chosen)),
        tag.value(),
        rating.value().isEmpty() ? 0 : rating.value().charAt(0) - '0',
        Query.Order.valueOf(order.value()));
  }

  private void offerProjects() {
    String chosen = project.value();
    project.replace(
        Controls.option("", Messages.anyProject()), Controls.option(INBOX, Messages.inbox()));
    for (Project each : catalog.projects().all()) {
      project.add(Controls.option(each.id(), each.name()));
    }
    project.value(chosen.equals(INBOX) || catalog.projects().find(chosen) != null ? chosen : "");
  }

  private void offerTags(List<String> inUse) {
    String chosen = tag.value();
    List<String> offered = new ArrayList<>(inUse.subList(0, Math.min(TAGS_OFFERED, inUse.size())));
    if (!chosen.isEmpty() && !offered.contains(chosen)) {
      offered.add(chosen);
    }
    tag.replace(Controls.option("", Messages.anyTag()));
    for (String each : offered) {
      tag.add(Controls.option(each, each));
    }
    tag.value(chosen).shown(!offered.isEmpty());
  }

  private static El select(String label) {
    return El.of("select").attr("aria-label", label);
  }
}
