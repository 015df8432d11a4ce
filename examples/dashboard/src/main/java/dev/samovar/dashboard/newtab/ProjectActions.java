package dev.samovar.dashboard.newtab;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Status;
import dev.samovar.dashboard.parts.Workspace;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Labels;
import java.util.List;
import java.util.function.Consumer;

/** What the user can do to a project. */
record ProjectActions(Workspace workspace, Consumer<Route> go) {

  void create() {
    Project blank = Project.named("", Colour.at(workspace.catalog().projects().all().size()));
    ask(
        Messages.newProject(),
        Messages.create(),
        blank,
        edited -> workspace.library().addProject(edited));
  }

  void edit(Project project) {
    ask(
        Messages.editProject(),
        Messages.save(),
        project,
        edited -> workspace.library().editProject(project, edited));
  }

  void toggleArchived(Project project) {
    Project toggled = project.withArchived(!project.archived());
    if (project.archived()) {
      workspace.notices().attempt(() -> workspace.library().editProject(project, toggled));
    } else {
      workspace.undoably(
          Messages.projectArchived(project.name()),
          () -> workspace.library().editProject(project, toggled),
          () -> workspace.library().editProject(toggled, project));
    }
  }

  void delete(Project project) {
    go.accept(Route.HOME);
    workspace.delete(List.of(project.id()), List.of(), Messages.projectDeleted(project.name()));
  }

  /** Swaps a project with the one before or after it in its list. */
  void step(Project project, int direction) {
    Projects projects = workspace.catalog().projects();
    List<Project> peers = project.archived() ? projects.archived() : projects.open();
    int target = peers.indexOf(projects.find(project.id())) + direction;
    if (target >= 0 && target < peers.size()) {
      String targetId = peers.get(target).id();
      workspace.notices().attempt(() -> workspace.library().moveProject(project.id(), targetId));
    }
  }

  private static void ask(String title, String verb, Project project, Saver saver) {
    El name = Controls.textInput(project.name(), Limits.NAME);
    El description = Controls.textArea(project.description(), Limits.DESCRIPTION);
    Choice<Colour> colour =
        new Choice<>(Messages.colour(), List.of(Colour.values()), Labels::colour);
    Choice<Status> status =
        new Choice<>(Messages.status(), List.of(Status.values()), Labels::status);
    new Dialog(title)
        .ask(
            verb,
            () -> {
              String typed = Texts.line(name.value(), Limits.NAME);
              if (typed.isEmpty()) {
                name.focus();
                throw new BadInput(Messages.badName());
              }
              String about = Texts.clip(description.value().strip(), Limits.DESCRIPTION);
              saver.save(project.withDetails(typed, colour.value(), about, status.value()));
            },
            Controls.field(Messages.name(), name),
            Controls.field(Messages.description(), description, Messages.descriptionHint()),
            colour.styled("swatches").value(project.colour()).element(),
            status.value(project.status()).element());
  }

  private interface Saver {
    void save(Project edited) throws LibraryException;
  }
}
