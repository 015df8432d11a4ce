package dev.samovar.dashboard.transfer;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import dev.samovar.dashboard.model.Tags;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.transfer.ImportException.Problem;
import dev.samovar.dashboard.transfer.Remark.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a file's entries into valid projects and resources, remarking on all that it changes. */
final class Entries {
  private final List<Entry> entries = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  /** By folded name. */
  private final Map<String, Project> projects = new LinkedHashMap<>();

  private final Map<String, String> descriptions = new HashMap<>();
  private final Dates dates = new Dates();
  private final long now = (long) Async.now();

  void add(Entry entry) throws ImportException {
    if (entries.size() == Importer.MAX_LINKS) {
      throw new ImportException(Problem.TOO_MANY_LINKS, Importer.MAX_LINKS);
    }
    entries.add(entry);
  }

  void describe(String project, String description, int line) {
    descriptions.put(project, fit(description, Limits.DESCRIPTION, line));
  }

  void remark(Kind kind, int line, String value) {
    remarks.add(new Remark(kind, line, Texts.line(value, 80)));
  }

  List<Remark> remarks() {
    return remarks;
  }

  /** Call it once, after the last entry. */
  Snapshot snapshot() throws ImportException {
    for (Entry entry : entries) {
      dates.study(entry.saved);
    }
    List<Resource> resources = new ArrayList<>();
    for (Entry entry : entries) {
      String url = address(entry.url);
      if (url == null) {
        remark(Kind.NOT_A_WEB_ADDRESS, entry.line, entry.url.isBlank() ? entry.title : entry.url);
      } else {
        resources.add(resource(entry, url));
      }
    }
    return new Snapshot(new ArrayList<>(projects.values()), resources);
  }

  /** The web address in a cell or an attribute, or null. */
  static @Nullable String address(String written) {
    String line = Texts.line(written, Urls.MAX_LENGTH + 1);
    // Browsers take a space after the host, as in a link to "My file.pdf".
    int space = line.indexOf(' ');
    int path = line.indexOf('/', "https://".length());
    return Urls.fromTyped(path >= 0 && space > path ? line.replace(" ", "%20") : line);
  }

  private Resource resource(Entry entry, String url) throws ImportException {
    String note = entry.note.strip();
    if (note.length() > Limits.NOTE) {
      remark(Kind.SHORTENED, entry.line, note);
    }
    return Resource.of(Link.of(fit(entry.title, Limits.TITLE, entry.line), url), savedAt(entry))
        .filedIn(projectId(entry), Filing.BY_USER)
        .withAssessment(fit(entry.purpose, Limits.PURPOSE, entry.line), rating(entry))
        .withNotes(tags(entry), Texts.clip(note, Limits.NOTE));
  }

  private @Nullable String projectId(Entry entry) throws ImportException {
    String key = Texts.fold(Texts.line(entry.project, Limits.NAME));
    if (key.isEmpty()) {
      return null;
    }
    Project project = projects.get(key);
    if (project == null) {
      if (projects.size() == Limits.PROJECTS) {
        throw new ImportException(Problem.TOO_MANY_PROJECTS, Limits.PROJECTS);
      }
      Project named =
          Project.named(fit(entry.project, Limits.NAME, entry.line), Colour.at(projects.size()));
      String description = descriptions.getOrDefault(entry.project, "");
      project = named.withDetails(named.name(), named.colour(), description, named.status());
      projects.put(key, project);
    }
    return project.id();
  }

  private List<String> tags(Entry entry) {
    List<String> fitting = new ArrayList<>();
    for (String tag : Tags.parse(String.join(",", entry.tags))) {
      if (fitting.size() == Limits.TAGS) {
        remark(Kind.TOO_MANY_TAGS, entry.line, tag);
        break;
      }
      fitting.add(fit(tag, Limits.TAG, entry.line));
    }
    return fitting;
  }

  /** Reads 4, 4.0, 4/5 and ★★★★☆ alike. */
  private @Nullable Integer rating(Entry entry) {
    String written = Texts.line(entry.rating, 20).replace(" ", "");
    for (int rating = 1; rating <= 5; rating++) {
      String digit = "" + rating;
      String rest = written.startsWith(digit) ? written.substring(1) : "?";
      if (rest.isEmpty()
          || List.of(".0", ",0", ".00", ",00", "/5").contains(rest)
          || written.replace("☆", "").equals("★".repeat(rating))) {
        return rating;
      }
    }
    if (!written.isEmpty()) {
      remark(Kind.UNREADABLE_RATING, entry.line, entry.rating);
    }
    return null;
  }

  private long savedAt(Entry entry) {
    String written = Texts.line(entry.saved, 80);
    // Browsers write 0 where they know no date.
    if (written.isEmpty() || written.equals("0")) {
      return now;
    }
    double millis = dates.read(written);
    if (millis >= 0) {
      return (long) millis;
    }
    remark(
        millis == Dates.AMBIGUOUS ? Kind.AMBIGUOUS_DATE : Kind.UNREADABLE_DATE,
        entry.line,
        written);
    return now;
  }

  private String fit(String text, int max, int line) {
    String whole = Texts.line(text, max + 1);
    if (whole.length() > max) {
      remark(Kind.SHORTENED, line, whole);
    }
    return Texts.clip(whole, max);
  }
}
