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
  static final int IN_ADDRESS = 8;

  private TermCounts() {}

  static Map<String, Integer> of(Page page) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    add(counts, page.title(), 16);
    addUrl(counts, page.url(), IN_ADDRESS);
    add(counts, page.description(), 8);
    add(counts, page.text(), 1);
    return counts;
  }

  static Map<String, Integer> of(Project project) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    add(counts, project.name(), 16);
    add(counts, project.description(), 16);
    for (Link link : project.links()) {
      addUrl(counts, link.url(), 2);
    }
    for (Todo todo : project.todos()) {
      add(counts, todo.text(), 2);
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
    String host = Urls.host(url);
    add(counts, host.substring(0, host.lastIndexOf('.') + 1) + Urls.path(url), weight);
  }

  private static void add(Map<String, Integer> counts, String text, int weight) {
    for (String term : Terms.of(text)) {
      counts.put(term, counts.getOrDefault(term, 0) + weight);
    }
  }
}
