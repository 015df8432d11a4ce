package dev.samovar.dashboard.classify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Link;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Scores the built-in classifier on model-labelled pages, and prints the figures for the manual.
 */
class AccuracyTest {
  /** Stands for the part of a real page's text that says nothing about its topic. */
  private static final String BOILERPLATE =
      """
      Skip to main content. Home, products, pricing, blog, community, sign in, create a free
      account. Search this site. On this page: overview, before you begin, examples, next steps.
      In this article we walk through the whole process step by step, starting with a simple example
      and building up to something that you can use in a real project. It took me a long time to
      understand this, so I wrote down what worked and which mistakes to avoid. First, a little
      background. There are several options, and the right one depends on your needs, your data and
      how much time you have. Note that details may change between versions; check the list of
      updates if something looks different. The table below shows the main types and their default
      values. Many people ask whether it is worth the effort. In my experience the answer is yes,
      although a small test will tell you more than any rule. Was this page helpful? Edit it, report
      a problem or leave a comment. Share this post with your network and subscribe to the
      newsletter to receive new articles by email every week. Related reading, previous, next.
      We use cookies to store your preferences and measure traffic in your browser. Privacy policy,
      terms of service, contact, careers, status, all rights reserved.""";

  /** How much of a page the classifier sees. */
  enum Sight {
    /** As in a bulk save. */
    TITLE,
    DESCRIPTION,
    /** The description, among a text that is mostly boilerplate. */
    NOISY_TEXT
  }

  /** Where pages went: to the labelled place, to the inbox instead, or to a wrong project. */
  record Score(int right, int unsure, int misfiled) {}

  @ParameterizedTest
  @CsvSource({
    "tuning,   DESCRIPTION, false, 108, 10",
    "tuning,   TITLE,       true,  84, 11",
    "tuning,   DESCRIPTION, true,  111, 10",
    "tuning,   NOISY_TEXT,  true,  114, 13",
    "held-out, DESCRIPTION, false, 58, 11",
    "held-out, TITLE,       true,  39, 10",
    "held-out, DESCRIPTION, true,  59, 9",
    "held-out, NOISY_TEXT,  true,  60, 10"
  })
  void filesPages(String set, Sight sight, boolean learns, int leastRight, int mostMisfiled)
      throws IOException {
    Score score = score(set, sight, learns);

    System.out.printf("%s, %s, %s: %s%n", set, sight, learns ? "learning" : "cold", score);
    assertThat(score.right()).isGreaterThanOrEqualTo(leastRight);
    assertThat(score.misfiled()).isLessThanOrEqualTo(mostMisfiled);
  }

  /** Each page is judged before it is learnt, and the user corrects every miss. */
  static Score score(String set, Sight sight, boolean learns) throws IOException {
    List<Project> projects = new ArrayList<>();
    Map<String, Vocabulary> learnt = new HashMap<>();
    BuiltInClassifier classifier =
        new BuiltInClassifier(all -> all.stream().map(each -> learnt.get(each.id())).toList());
    int right = 0;
    int unsure = 0;
    int misfiled = 0;
    for (String line : Files.readAllLines(Path.of("src/test/resources/classifier", set + ".txt"))) {
      String[] cells = line.split(" \\| ", -1);
      if (line.equals("user")) {
        projects.clear();
      } else if (line.startsWith("+ ")) {
        Project project = Samples.project(cells[0].substring(2), cells[1]);
        projects.add(project);
        learnt.put(project.id(), new Vocabulary());
      } else if (!line.startsWith("#")) {
        String label = cells[0].equals("-") ? null : Samples.project(cells[0], "").id();
        Page page = page(sight, cells[1], "https://" + cells[2], cells[3]);
        Verdict verdict = classifier.classify(page, projects);
        boolean hit = Objects.equals(verdict.projectId(), label);
        right += hit ? 1 : 0;
        unsure += !hit && verdict.projectId() == null ? 1 : 0;
        misfiled += !hit && verdict.projectId() != null ? 1 : 0;
        if (learns && label != null) {
          learnt
              .get(label)
              .learn(
                  Resource.of(Link.of(page.title(), page.url()), 0)
                      .withAssessment(verdict.purpose(), verdict.rating())
                      .filedIn(label, hit ? Filing.BUILT_IN : Filing.CORRECTED));
        }
      }
    }
    return new Score(right, unsure, misfiled);
  }

  private static Page page(Sight sight, String title, String url, String description) {
    return switch (sight) {
      case TITLE -> new Page(title, url, "", "");
      case DESCRIPTION -> new Page(title, url, description, "");
      case NOISY_TEXT ->
          new Page(title, url, description, title + ". " + description + " " + BOILERPLATE);
    };
  }
}
