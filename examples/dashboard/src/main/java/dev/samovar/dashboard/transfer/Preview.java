package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Formats;
import java.util.ArrayList;
import java.util.List;

/** Shows some of a file's links, and all kinds of change that importing it would make to them. */
final class Preview {
  private static final int LINKS = 5;
  private static final int EXAMPLES = 20;

  private Preview() {}

  static El of(Reading reading) {
    El preview = El.of("div", "stack").add(links(reading));
    for (Remark.Kind kind : Remark.Kind.values()) {
      List<Remark> remarks = new ArrayList<>(reading.remarks());
      remarks.removeIf(remark -> remark.kind() != kind);
      if (!remarks.isEmpty()) {
        preview.add(remarks(kind, remarks));
      }
    }
    return preview;
  }

  private static El links(Reading reading) {
    Snapshot snapshot = reading.snapshot();
    List<Resource> shown = new ArrayList<>();
    List<Resource> others = new ArrayList<>();
    for (Resource resource : snapshot.resources()) {
      // Only letters beyond ASCII show whether the assumed encoding is right.
      boolean telling = reading.assumedEncoding() == null || !isAscii(resource.title());
      (telling ? shown : others).add(resource);
    }
    shown.addAll(others);
    El list = El.of("ul", "import-rows");
    for (Resource resource : shown.subList(0, Math.min(LINKS, shown.size()))) {
      String place = projectName(snapshot, resource) + " · " + Urls.host(resource.url());
      list.add(El.of("li").add(El.of("span").text(resource.title()), Controls.hint(place)));
    }
    return addRest(list, shown.size() - LINKS).shown(!shown.isEmpty());
  }

  private static El remarks(Remark.Kind kind, List<Remark> remarks) {
    El list = El.of("ul");
    for (Remark remark : remarks.subList(0, Math.min(EXAMPLES, remarks.size()))) {
      list.add(El.of("li").text(Messages.transferLine("" + remark.line(), remark.value())));
    }
    String summary = Wording.of(kind) + " (" + Formats.number(remarks.size()) + ")";
    return El.of("details", "callout warning import-remarks")
        .add(El.of("summary").text(summary), addRest(list, remarks.size() - EXAMPLES));
  }

  private static El addRest(El list, int count) {
    return count <= 0
        ? list
        : list.add(El.of("li", "hint").text(Messages.transferMore(Formats.number(count))));
  }

  private static String projectName(Snapshot snapshot, Resource resource) {
    for (Project project : snapshot.projects()) {
      if (project.id().equals(resource.projectId())) {
        return project.name();
      }
    }
    return Messages.inbox();
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
