package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the built-in classifier has learnt of one project: the terms of its resources, counted.
 *
 * <p>It is bounded, so that a save costs the same however many resources there are. It is stored as
 * one string, {@code "term 3 other 1"}, which Chrome reads far faster than an object with a key for
 * each term.
 */
public final class Vocabulary {
  static final int CAPACITY = 240;

  /** Oldest first, so that of equally rare terms the stalest are forgotten. */
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  /** Reads what {@link #encode} wrote; the empty string is an empty vocabulary. */
  public static Vocabulary decode(String encoded) {
    Vocabulary vocabulary = new Vocabulary();
    List<String> words = Texts.split(encoded, " ");
    for (int i = 0; i + 1 < words.size(); i += 2) {
      String digits = words.get(i + 1);
      int count = 0;
      // Integer.parseInt would add Unicode's table of digits to the worker.
      for (int d = 0; d < digits.length(); d++) {
        count = count * 10 + (digits.charAt(d) - '0');
      }
      vocabulary.counts.put(words.get(i), Math.max(1, count));
    }
    return vocabulary;
  }

  /** The stored form, without the rarest terms if there are too many. */
  public String encode() {
    if (counts.size() > CAPACITY) {
      // Clearing a quarter gives new terms the time to be seen again before the next cut.
      List<Map.Entry<String, Integer>> rarestFirst = new ArrayList<>(counts.entrySet());
      rarestFirst.sort((a, b) -> a.getValue() - b.getValue());
      int surplus = counts.size() - CAPACITY * 3 / 4;
      for (int i = 0; i < surplus; i++) {
        counts.remove(rarestFirst.get(i).getKey());
      }
    }
    StringBuilder encoded = new StringBuilder();
    for (Map.Entry<String, Integer> entry : counts.entrySet()) {
      encoded.append(entry.getKey()).append(' ').append(entry.getValue().intValue()).append(' ');
    }
    return encoded.toString();
  }

  /** Counts a resource that came into the project. */
  public void learn(Resource resource) {
    add(resource, trust(resource));
  }

  /** Takes back what {@link #learn} counted. */
  public void forget(Resource resource) {
    add(resource, -trust(resource));
  }

  Map<String, Integer> counts() {
    return counts;
  }

  private void add(Resource resource, int weight) {
    for (String term : TermCounts.of(resource).keySet()) {
      Integer before = counts.remove(term);
      int after = weight + (before == null ? 0 : before);
      if (after > 0) {
        counts.put(term, after);
      }
    }
  }

  /** Its own guesses count least, or one mistake would breed more. */
  private static int trust(Resource resource) {
    return switch (resource.filing().by()) {
      case PENDING, BUILT_IN -> 1;
      case AI, USER -> 2;
      case CORRECTION -> 5;
    };
  }
}
