package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Tags;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialogs that edit and move a resource. */
final class ResourceDialogs {
  private ResourceDialogs() {}

  static void edit(Workspace workspace, Resource resource) {
    El title = Controls.textInput(resource.title(), Limits.TITLE);
    El address = Controls.textInput(resource.url(), Urls.MAX_LENGTH).attr("inputmode", "url");
    El project =
        Fields.projects(El.of("select"), workspace.catalog().projects(), resource.projectId());
    El purpose = Controls.textInput(resource.purpose(), Limits.PURPOSE);
    Integer stars = resource.rating();
    Choice<Integer> rating = Fields.rating().value(stars == null ? 0 : stars);
    El tags = Controls.input("text").value(String.join(", ", resource.tags()));
    El note = Controls.textArea(resource.note(), Limits.NOTE);
    Resource shown = resource.filedIn(Fields.projectId(project), resource.filing());
    new Dialog(Messages.editResource())
        .ask(
            Messages.save(),
            () ->
                workspace
                    .library()
                    .editResource(
                        shown,
                        shown
                            .withLink(Fields.link(title, address))
                            .filedIn(Fields.projectId(project), shown.filing())
                            .withAssessment(
                                Texts.line(purpose.value(), Limits.PURPOSE),
                                rating.value() == 0 ? null : rating.value())
                            .withNotes(tags(tags, shown), Texts.clip(note.value(), Limits.NOTE))),
            Controls.field(Messages.title(), title),
            Controls.field(Messages.address(), address),
            Controls.field(Messages.project(), project, Labels.filing(resource.filing())),
            Controls.field(Messages.purpose(), purpose),
            rating.element(),
            Controls.field(Messages.tags(), tags, Messages.tagsHint()),
            Controls.field(Messages.note(), note));
  }

  static void move(Workspace workspace, Resource resource) {
    Projects projects = workspace.catalog().projects();
    Project origin = projects.find(resource.projectId());
    Dialog dialog = new Dialog(Messages.moveTo());
    El places = El.of("div", "menu");
    for (Project project : projects.open()) {
      if (!project.equals(origin)) {
        places.add(place(dialog, workspace, resource, project));
      }
    }
    if (origin != null) {
      places.add(place(dialog, workspace, resource, null));
    } else if (projects.open().isEmpty()) {
      places.add(Controls.hint(Messages.noProjectsAdvice()));
    }
    dialog.tell(places);
  }

  private static El place(
      Dialog dialog, Workspace workspace, Resource resource, @Nullable Project project) {
    return Controls.button("", () -> dialog.run(() -> workspace.move(resource, project)))
        .add(
            Badges.dot(project),
            El.of("span").text(project == null ? Messages.inbox() : project.name()));
  }

  private static List<String> tags(El input, Resource shown) throws BadInput {
    // An imported tag may hold a comma, and must not be split by an edit that left it alone.
    if (input.value().equals(String.join(", ", shown.tags()))) {
      return shown.tags();
    }
    List<String> tags = Tags.parse(input.value());
    for (String tag : tags) {
      if (tag.length() > Limits.TAG || tags.size() > Limits.TAGS) {
        input.focus();
        throw new BadInput(Messages.badTags("" + Limits.TAGS, "" + Limits.TAG));
      }
    }
    return tags;
  }
}
