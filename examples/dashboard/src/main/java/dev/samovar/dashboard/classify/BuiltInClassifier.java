package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Classifies without a network: the project whose terms are nearest to the page's, by cosine, wins
 * if it is near enough and clearly ahead. Otherwise the page goes to the inbox.
 */
public final class BuiltInClassifier {
  // Chosen on src/test/resources/classifier/tuning.txt, never on held-out.txt.
  private static final double NEAR_ENOUGH = 0.06;
  private static final double CLEAR_LEAD = 1.4;
  private static final double VERY_NEAR = 0.2;

  private final Function<List<Project>, List<Vocabulary>> learnt;

  /** {@code learnt} gives the vocabulary of each of the projects, in their order. */
  public BuiltInClassifier(Function<List<Project>, List<Vocabulary>> learnt) {
    this.learnt = learnt;
  }

  /** Judges a page, choosing among {@code projects}. */
  public Verdict classify(Page page, List<Project> projects) {
    Map<String, Integer> terms = TermCounts.of(page);
    List<Map<String, Integer>> profiles = profiles(projects);
    Map<String, Integer> spread = spread(profiles);
    int winner = -1;
    double best = 0;
    double second = 0;
    for (int i = 0; i < profiles.size(); i++) {
      double nearness = nearness(terms, profiles.get(i), spread);
      second = Math.max(second, Math.min(best, nearness));
      if (nearness > best) {
        best = nearness;
        winner = i;
      }
    }
    boolean sure = best >= NEAR_ENOUGH && best >= second * CLEAR_LEAD;
    int rating = 2 + (sure ? 1 : 0) + (sure && best >= VERY_NEAR ? 1 : 0);
    return new Verdict(
        sure ? projects.get(winner).id() : null,
        Purposes.of(page, sure ? profiles.get(winner) : terms),
        rating + (isReference(terms) ? 1 : 0),
        Filing.BUILT_IN);
  }

  private List<Map<String, Integer>> profiles(List<Project> projects) {
    List<Vocabulary> vocabularies = learnt.apply(projects);
    List<Map<String, Integer>> profiles = new ArrayList<>();
    for (int i = 0; i < projects.size(); i++) {
      Map<String, Integer> profile = TermCounts.of(projects.get(i));
      for (Map.Entry<String, Integer> term : vocabularies.get(i).counts().entrySet()) {
        profile.put(term.getKey(), profile.getOrDefault(term.getKey(), 0) + term.getValue());
      }
      profiles.add(profile);
    }
    return profiles;
  }

  /** The number of projects that have each term. A term that many have tells them apart badly. */
  private static Map<String, Integer> spread(List<Map<String, Integer>> profiles) {
    Map<String, Integer> spread = new HashMap<>();
    for (Map<String, Integer> profile : profiles) {
      for (String term : profile.keySet()) {
        spread.put(term, spread.getOrDefault(term, 0) + 1);
      }
    }
    return spread;
  }

  private static double nearness(
      Map<String, Integer> page, Map<String, Integer> profile, Map<String, Integer> spread) {
    double product = 0;
    for (Map.Entry<String, Integer> term : page.entrySet()) {
      Integer count = profile.get(term.getKey());
      if (count != null) {
        product += damp(term.getValue()) * damp(count) / spread.getOrDefault(term.getKey(), 1);
      }
    }
    return product == 0 ? 0 : product / (length(page) * length(profile));
  }

  private static double length(Map<String, Integer> counts) {
    double sum = 0;
    for (int count : counts.values()) {
      sum += damp(count) * damp(count);
    }
    return Math.sqrt(sum);
  }

  private static double damp(int count) {
    return Math.log(1.0 + count);
  }

  /** Manuals are worth coming back to. One passing mention in the text is not enough. */
  private static boolean isReference(Map<String, Integer> terms) {
    for (String word : Terms.of("docs documentation reference manual specification guide api")) {
      if (terms.getOrDefault(word, 0) >= 2) {
        return true;
      }
    }
    return false;
  }
}
