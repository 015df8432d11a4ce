package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Todo;
import dev.samovar.dashboard.text.Terms;
import dev.samovar.dashboard.text.Urls;
import java.util.LinkedHashMap;
import java.util.Map;

/** How much each term says about a page, a project or a resource. */
final class TermCounts {
  private TermCounts() {}

  static Map<String, Integer> of(Page page) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    add(counts, page.title(), 4);
    addUrl(counts, page.url(), 2);
    add(counts, page.description(), 2);
    add(counts, page.text(), 1);
    return counts;
  }

  static Map<String, Integer> of(Project project) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    add(counts, project.name(), 6);
    add(counts, project.description(), 4);
    for (Link link : project.links()) {
      addUrl(counts, link.url(), 1);
    }
    for (Todo todo : project.todos()) {
      add(counts, todo.text(), 1);
    }
    return counts;
  }

  static Map<String, Integer> of(Resource resource) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    add(counts, resource.title() + " " + resource.purpose(), 1);
    add(counts, String.join(" ", resource.tags()), 1);
    addUrl(counts, resource.url(), 1);
    return counts;
  }

  private static void addUrl(Map<String, Integer> counts, String url, int weight) {
    add(counts, Urls.title(url), weight);
  }

  private static void add(Map<String, Integer> counts, String text, int weight) {
    for (String term : Terms.of(text)) {
      counts.put(term, counts.getOrDefault(term, 0) + weight);
    }
  }
}
