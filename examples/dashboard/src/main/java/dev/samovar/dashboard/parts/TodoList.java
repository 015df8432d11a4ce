package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.model.Ids;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.Dialog;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Notices;
import dev.samovar.dashboard.ui.Region;
import java.util.List;
import org.teavm.jso.dom.events.Event;

/** A project's to-dos, with a field for the next one. */
public final class TodoList {
  private final Library library;
  private final Notices notices;
  private final Region items = new Region(El.of("div"));
  private final El input = Controls.textInput("", Limits.TODO);
  private final El element;
  private String projectId = "";

  public TodoList(Workspace workspace) {
    library = workspace.library();
    notices = workspace.notices();
    input.attr("aria-label", Messages.addTodo()).attr("placeholder", Messages.addTodo());
    element =
        El.of("section", "todos")
            .attr("aria-label", Messages.todos())
            .add(
                El.of("h2").text(Messages.todos()),
                items.element(),
                El.of("form").add(input).on("submit", this::add));
  }

  public El element() {
    return element;
  }

  public void show(Project project) {
    projectId = project.id();
    items.show(List.of(project.id(), project.todos()), () -> list(project));
  }

  /** A to-do as a checkbox that stores its state. */
  public static El checkbox(Library library, Notices notices, Project project, Todo todo) {
    El box = Controls.input("checkbox").checked(todo.done()).key("done-" + todo.id());
    box.on(
        "change",
        () -> {
          Todo toggled = new Todo(todo.id(), todo.text(), box.checked());
          if (!notices.attempt(() -> library.putTodo(project.id(), toggled, Limits.TODOS))) {
            box.checked(todo.done());
          }
        });
    return Controls.checkbox(box, todo.text());
  }

  private El list(Project project) {
    if (project.todos().isEmpty()) {
      return Controls.hint(Messages.noTodos());
    }
    El list = El.of("ul");
    for (Todo todo : project.todos()) {
      list.add(
          El.of("li", "todo")
              .add(
                  checkbox(library, notices, project, todo),
                  El.of("div", "row-actions")
                      .add(
                          Controls.iconButton(
                                  "edit",
                                  Messages.editNamed(todo.text()),
                                  () -> edit(project, todo))
                              .key("edit-" + todo.id()),
                          Controls.iconButton(
                              "trash",
                              Messages.deleteNamed(todo.text()),
                              () -> remove(project, todo)))));
    }
    return list;
  }

  private void add(Event submission) {
    submission.preventDefault();
    String text = Texts.line(input.value(), Limits.TODO);
    if (!text.isEmpty()) {
      // Cleared at once, so that the user can type the next one; put back if it is refused.
      input.value("");
      Todo todo = new Todo(Ids.next(), text, false);
      if (!notices.attempt(() -> library.putTodo(projectId, todo, Limits.TODOS))) {
        input.value(text);
      }
    }
  }

  private void edit(Project project, Todo todo) {
    El text = Controls.textInput(todo.text(), Limits.TODO);
    new Dialog(Messages.editTodo())
        .ask(
            Messages.save(),
            () -> {
              String line = Texts.line(text.value(), Limits.TODO);
              if (line.isEmpty()) {
                throw new BadInput(Messages.badTodo());
              }
              library.putTodo(project.id(), new Todo(todo.id(), line, todo.done()), Limits.TODOS);
            },
            Controls.field(Messages.todo(), text));
  }

  private void remove(Project project, Todo todo) {
    input.focus();
    notices.attempt(
        () -> {
          library.removeTodo(project.id(), todo.id());
          notices.tell(
              Messages.deleted(todo.text()),
              () -> library.putTodo(project.id(), todo, project.todos().indexOf(todo)));
        });
  }
}
