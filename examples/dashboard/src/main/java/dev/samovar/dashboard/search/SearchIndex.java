package dev.samovar.dashboard.search;

import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Resources with their text folded and their order kept, so that a search is one quick scan. */
public final class SearchIndex {
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<Query.Order, List<Entry>> sorted = new HashMap<>();

  /** Adds a resource, or replaces the one with its id. */
  public void put(Resource resource) {
    entries.put(resource.id(), new Entry(resource));
    sorted.clear();
  }

  public void remove(String id) {
    entries.remove(id);
    sorted.clear();
  }

  public @Nullable Resource get(String id) {
    Entry entry = entries.get(id);
    return entry == null ? null : entry.resource;
  }

  /** The resources that match, in the query's order. */
  public List<Resource> find(Query query) {
    List<String> words = new ArrayList<>();
    for (String word : Texts.split(Texts.fold(query.text()), " ")) {
      words.add(word.length() > 1 && word.charAt(0) == '#' ? tagged(word.substring(1)) : word);
    }
    if (!query.tag().isEmpty()) {
      words.add(tagged(Texts.fold(query.tag())));
    }
    String[] needles = words.toArray(new String[0]);
    List<Resource> inTitle = new ArrayList<>();
    List<Resource> elsewhere = new ArrayList<>();
    for (Entry entry : inOrder(query.order())) {
      if (entry.rating >= query.minimumRating() && query.scope().test(entry.resource)) {
        int last = entry.lastMatch(needles);
        if (last >= 0) {
          (last < entry.titleLength ? inTitle : elsewhere).add(entry.resource);
        }
      }
    }
    inTitle.addAll(elsewhere);
    return inTitle;
  }

  /** The tags in a scope, the most used first. */
  public List<String> tags(Predicate<Resource> scope) {
    Map<String, Integer> uses = new HashMap<>();
    for (Entry entry : entries.values()) {
      if (scope.test(entry.resource)) {
        for (String tag : entry.resource.tags()) {
          uses.put(tag, uses.getOrDefault(tag, 0) + 1);
        }
      }
    }
    List<String> tags = new ArrayList<>(uses.keySet());
    tags.sort(
        (a, b) -> {
          int more = uses.getOrDefault(b, 0) - uses.getOrDefault(a, 0);
          return more != 0 ? more : a.compareTo(b);
        });
    return tags;
  }

  private List<Entry> inOrder(Query.Order order) {
    List<Entry> list = sorted.get(order);
    if (list == null) {
      // The sort is stable, so the other orders fall back on the newest.
      list =
          new ArrayList<>(
              order == Query.Order.NEWEST ? entries.values() : inOrder(Query.Order.NEWEST));
      list.sort(comparator(order));
      sorted.put(order, list);
    }
    return list;
  }

  private static Comparator<Entry> comparator(Query.Order order) {
    return switch (order) {
      case NEWEST ->
          (a, b) ->
              a.savedAt == b.savedAt
                  ? a.resource.id().compareTo(b.resource.id())
                  : Double.compare(b.savedAt, a.savedAt);
      case RATING -> (a, b) -> b.rating - a.rating;
      case TITLE -> (a, b) -> a.text.compareTo(b.text);
    };
  }

  /** Tabs stand around each tag, so that a whole tag can be found as text. */
  private static String tagged(String tags) {
    return "\t" + tags + "\t";
  }

  private static final class Entry {
    final Resource resource;
    final String text;
    final int titleLength;
    final int rating;

    /** A double, because the browser compares longs as big integers. */
    final double savedAt;

    Entry(Resource resource) {
      this.resource = resource;
      titleLength = resource.title().length();
      rating = resource.rating() == null ? 0 : resource.rating();
      savedAt = (double) resource.savedAt();
      text =
          Texts.fold(
              resource.title()
                  + "\n"
                  + resource.purpose()
                  + tagged(String.join("\t", resource.tags()))
                  + resource.url().substring(resource.url().indexOf('/') + 2)
                  + "\n"
                  + resource.note());
    }

    /** Where the last of the needles first occurs, or -1 if one is missing. */
    int lastMatch(String[] needles) {
      int last = 0;
      for (String needle : needles) {
        int at = text.indexOf(needle);
        if (at < 0) {
          return -1;
        }
        last = Math.max(last, at);
      }
      return last;
    }
  }
}
