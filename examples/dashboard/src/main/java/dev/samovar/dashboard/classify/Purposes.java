package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.text.Terms;
import dev.samovar.dashboard.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes a page's purpose from its own words. */
final class Purposes {
  private static final int LONGEST = 160;
  private static final int SHORTEST = 25;

  private Purposes() {}

  /** The description's first sentence, or else the text's that has most of the {@code topic}. */
  static String of(Page page, Set<String> topic) {
    List<String> described = sentences(page.description());
    if (!described.isEmpty()) {
      return Texts.line(described.get(0), LONGEST);
    }
    String best = "";
    int most = -1;
    for (String sentence : sentences(page.text())) {
      String shown = Texts.line(sentence, LONGEST);
      int hits = 0;
      for (String term : Terms.of(shown)) {
        hits += topic.contains(term) ? 1 : 0;
      }
      if (hits > most && !shown.equals(page.title())) {
        most = hits;
        best = shown;
      }
    }
    return best;
  }

  /** A very short sentence is joined to the next one: it is often just an abbreviation. */
  private static List<String> sentences(String text) {
    List<String> sentences = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      boolean last = i + 1 == text.length();
      char c = text.charAt(i);
      if (last
          || (i - start >= SHORTEST
              && (c == '。' || (".!?".indexOf(c) >= 0 && text.charAt(i + 1) == ' ')))) {
        sentences.add(text.substring(start, i + 1));
        start = i + 1;
      }
    }
    return sentences;
  }
}
