package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dom;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import dev.samovar.dashboard.ui.VirtualList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Resources as rows that can be opened, edited, moved, rated and deleted, by pointer or key. */
public final class ResourceList {
  /** The type under which a dragged row carries its resource's id. */
  public static final String DRAG_TYPE = "application/x-dashboard-resource";

  private static final int TAGS_SHOWN = 3;

  private final Workspace workspace;
  private final VirtualList<Resource> list;
  private boolean withProjects;

  public ResourceList(Workspace workspace, String label) {
    this.workspace = workspace;
    list = new VirtualList<>(label, Resource::id, this::row);
  }

  public El element() {
    return list.element();
  }

  /** Shows resources, each with the name of its project if {@code withProjects}. */
  public void show(List<Resource> resources, boolean withProjects) {
    this.withProjects = withProjects;
    List<Object> context = new ArrayList<>();
    context.add(withProjects);
    for (Project project : workspace.catalog().projects().all()) {
      context.add(List.of(project.id(), project.name(), project.colour()));
    }
    list.show(resources, context);
  }

  public void focus() {
    list.focus();
  }

  private El row(Resource resource) {
    Project project = workspace.catalog().projects().find(resource.projectId());
    String host = Urls.host(resource.url());
    El title = Controls.link(resource.url(), "row-title").text(resource.title());
    title.key(VirtualList.MAIN).attr("title", resource.title());
    El heading = El.of("div", "row-line").add(title);
    for (int i = 0; i < Math.min(TAGS_SHOWN, resource.tags().size()); i++) {
      heading.add(El.of("span", "tag").text(resource.tags().get(i)));
    }
    if (!resource.note().isEmpty()) {
      heading.add(
          Controls.icon("note")
              .attr("aria-hidden", null)
              .attr("role", "img")
              .attr("aria-label", Messages.note())
              .attr("title", resource.note()));
    }
    El detail =
        El.of("div", "row-line hint")
            .add(
                El.of("span", "row-host").text(host),
                El.of("span", "row-purpose")
                    .attr("title", resource.purpose())
                    .text(resource.purpose()));
    return Badges.tinted(El.of("li", "row"), project)
        .add(
            Badges.monogram(resource.url()),
            El.of("div", "row-main").add(heading, detail),
            facts(resource, project),
            actions(resource))
        .on("dragstart", (Event event) -> Dom.setDragged(event, DRAG_TYPE, resource.id()))
        .on("keydown", (KeyboardEvent event) -> press(event, resource));
  }

  private El facts(Resource resource, @Nullable Project project) {
    El place =
        El.of("span", "row-project").text(project == null ? Messages.inbox() : project.name());
    return El.of("div", "row-facts hint")
        .add(
            El.of("div", "row-line")
                .add(withProjects ? place : null, Badges.stars(resource.rating())),
            El.of("div", "row-line")
                .add(
                    Badges.filing(resource.filing()),
                    El.of("span").text(Formats.ago(resource.savedAt()))));
  }

  private El actions(Resource resource) {
    return El.of("div", "row-actions")
        .add(
            Controls.iconButton(
                    "edit", Messages.edit(), () -> ResourceDialogs.edit(workspace, resource))
                .key("edit"),
            Controls.iconButton(
                    "move", Messages.move(), () -> ResourceDialogs.move(workspace, resource))
                .key("move"),
            Controls.iconButton("trash", Messages.delete(), () -> delete(resource)).key("delete"));
  }

  private void press(KeyboardEvent event, Resource resource) {
    if (event.isCtrlKey() || event.isMetaKey() || event.isAltKey() || event.isRepeat()) {
      return;
    }
    String key = event.getKey();
    int stars = key.length() == 1 ? "012345".indexOf(key) : -1;
    if (key.equals("e")) {
      event.preventDefault();
      ResourceDialogs.edit(workspace, resource);
    } else if (key.equals("m")) {
      event.preventDefault();
      ResourceDialogs.move(workspace, resource);
    } else if (key.equals("Delete") || key.equals("Backspace")) {
      delete(resource);
    } else if (stars >= 0) {
      Resource rated = resource.withAssessment(resource.purpose(), stars == 0 ? null : stars);
      workspace.notices().attempt(() -> workspace.library().editResource(resource, rated));
    }
  }

  private void delete(Resource resource) {
    workspace.delete(List.of(), List.of(resource.id()), Messages.deleted(resource.title()));
  }
}
