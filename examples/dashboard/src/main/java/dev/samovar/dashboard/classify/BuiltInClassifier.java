package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Classifies without a network: the project whose terms are nearest to the page's wins if it is
 * near enough and clearly ahead. Otherwise the page goes to the inbox.
 */
public final class BuiltInClassifier {
  // Chosen on src/test/resources/classifier/tuning.txt, never on held-out.txt.
  private static final double NEAR_ENOUGH = 0.1;
  private static final double CLEAR_LEAD = 1.4;
  private static final double VERY_NEAR = 0.3;

  /** A term must come this often in a page's text to weigh as one in its description. */
  private static final double PAGE_SCALE = 8;

  /** The same for what has been learnt, and how much that counts beside the project's own words. */
  private static final double LEARNT_SCALE = 4;

  private static final double LEARNT_SHARE = 0.45;

  private final Function<List<Project>, List<Vocabulary>> learnt;

  /** {@code learnt} gives the vocabulary of each of the projects, in their order. */
  public BuiltInClassifier(Function<List<Project>, List<Vocabulary>> learnt) {
    this.learnt = learnt;
  }

  /** Judges a page, choosing among {@code projects}. */
  public Verdict classify(Page page, List<Project> projects) {
    Map<String, Integer> terms = TermCounts.of(page);
    List<Vocabulary> vocabularies = learnt.apply(projects);
    List<Map<String, Double>> profiles = new ArrayList<>();
    for (int i = 0; i < projects.size(); i++) {
      profiles.add(profile(projects.get(i), vocabularies.get(i)));
    }
    Map<String, Double> totals = new HashMap<>();
    for (Map<String, Double> profile : profiles) {
      addAll(totals, profile);
    }
    // Sites run words together, as in "kotlinlang.org" or "chessprogramming.org".
    String host = Urls.host(page.url());
    for (String term : totals.keySet()) {
      if (term.length() >= 4 && host.contains(term)) {
        terms.put(term, Math.max(terms.getOrDefault(term, 0), TermCounts.IN_ADDRESS));
      }
    }
    // Dividing by the page's whole length, as a cosine does, would mistrust every long page.
    Map<String, Double> weights = weigh(terms, PAGE_SCALE, 0.5, 1);
    int winner = -1;
    double best = 0;
    double second = 0;
    for (int i = 0; i < profiles.size(); i++) {
      double nearness = nearness(weights, profiles.get(i), totals);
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
        Purposes.of(page, sure ? profiles.get(winner).keySet() : terms.keySet()),
        rating + (isReference(page) ? 1 : 0),
        Filing.BUILT_IN);
  }

  /** The two parts are scaled apart, so that learning never drowns what the user wrote. */
  private static Map<String, Double> profile(Project project, Vocabulary vocabulary) {
    Map<String, Double> profile = weigh(TermCounts.of(project), 1, 1, 1);
    addAll(profile, weigh(vocabulary.counts(), LEARNT_SCALE, 1, LEARNT_SHARE));
    return profile;
  }

  /** A term that other projects have too counts only by this project's share of it. */
  private static double nearness(
      Map<String, Double> page, Map<String, Double> profile, Map<String, Double> totals) {
    double sum = 0;
    for (Map.Entry<String, Double> term : page.entrySet()) {
      Double weight = profile.get(term.getKey());
      if (weight != null) {
        sum += term.getValue() * weight * weight / totals.getOrDefault(term.getKey(), weight);
      }
    }
    return sum;
  }

  /** Damps counts above {@code scale}, and divides them by a power of the vector's length. */
  private static Map<String, Double> weigh(
      Map<String, Integer> counts, double scale, double power, double factor) {
    double squares = 0;
    for (int count : counts.values()) {
      squares += Math.pow(Math.log(1 + count / scale), 2);
    }
    double divisor = Math.pow(squares, power / 2);
    Map<String, Double> weights = new HashMap<>();
    for (Map.Entry<String, Integer> term : counts.entrySet()) {
      weights.put(term.getKey(), factor * Math.log(1 + term.getValue() / scale) / divisor);
    }
    return weights;
  }

  private static void addAll(Map<String, Double> sums, Map<String, Double> more) {
    for (Map.Entry<String, Double> term : more.entrySet()) {
      sums.put(term.getKey(), sums.getOrDefault(term.getKey(), 0.0) + term.getValue());
    }
  }

  /** Manuals are worth coming back to. */
  private static boolean isReference(Page page) {
    String name = Texts.fold(page.title() + " " + page.url());
    for (String word :
        Texts.split("docs documentation reference manual specification guide", " ")) {
      if (name.contains(word)) {
        return true;
      }
    }
    return false;
  }
}
