package dev.samovar.dashboard.classify;

import static dev.samovar.dashboard.Samples.DATABASE;
import static dev.samovar.dashboard.Samples.GAME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.dashboard.Samples;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  private static final List<Project> PROJECTS = List.of(DATABASE, GAME);
  private static final Page SHADERS = page("Writing shaders in Godot", "");

  private final Vocabulary ofGame = new Vocabulary();
  private final BuiltInClassifier builtIn =
      new BuiltInClassifier(
          all -> all.stream().map(each -> each.equals(GAME) ? ofGame : new Vocabulary()).toList());

  @Test
  void usesTheInboxWhenNothingFitsOrTwoProjectsDo() {
    assertThat(builtIn.classify(SHADERS, PROJECTS).projectId()).isEqualTo(GAME.id());
    assertThat(builtIn.classify(page("Lentil soup", ""), PROJECTS).projectId()).isNull();
    assertThat(builtIn.classify(page("Rust or Godot", ""), PROJECTS).projectId()).isNull();
    assertThat(builtIn.classify(SHADERS, List.of()).projectId()).isNull();
  }

  @Test
  void learnsFromACorrectionAndForgetsItAgain() {
    Page page = page("Pathfinding on hexagonal grids", "");
    Resource corrected =
        Samples.resource(1, "Fast pathfinding for grids", GAME)
            .filedIn(GAME.id(), Filing.CORRECTED);

    ofGame.learn(corrected);
    assertThat(builtIn.classify(page, PROJECTS).projectId()).isEqualTo(GAME.id());

    ofGame.forget(corrected);
    assertThat(builtIn.classify(page, PROJECTS).projectId()).isNull();
    assertThat(ofGame.encode()).isEmpty();
  }

  @Test
  void readsTextWithoutSpaces() {
    Project japanese = Samples.project("Cards", "漢字の書き順を覚えるアプリ");

    assertThat(builtIn.classify(page("漢字の書き順一覧", ""), List.of(GAME, japanese)).projectId())
        .isEqualTo("cards");
  }

  @Test
  void purposeIsThePagesSentenceThatIsMostAboutTheProject() {
    Page page =
        page(
            "Godot",
            "Welcome to my little corner of the web. Shaders make dungeons glow in Godot. Bye.");

    assertThat(builtIn.classify(page, PROJECTS).purpose())
        .isEqualTo("Shaders make dungeons glow in Godot.");
  }

  @Test
  void ratesAFittingManualAboveAStrayPage() {
    assertThat(builtIn.classify(page("Godot shaders reference", ""), PROJECTS).rating())
        .isEqualTo(5);
    assertThat(builtIn.classify(page("Lentil soup", ""), PROJECTS).rating()).isEqualTo(2);
  }

  @Test
  void vocabularyStaysBoundedAndKeepsItsCommonTerms() {
    for (int i = 0; i < 1000; i++) {
      ofGame.learn(Samples.resource(i, "goblin word" + i, GAME));
    }

    assertThat(Vocabulary.decode(ofGame.encode()).counts())
        .hasSizeLessThanOrEqualTo(Vocabulary.CAPACITY)
        .containsEntry("goblin", 2000);
  }

  @Test
  void chainPrefersTheService() {
    Verdict verdict = new Verdict(DATABASE.id(), "Why", 4, Filing.byAi("model"));

    assertThat(ask((page, projects) -> verdict)).isEqualTo(verdict);
    assertThat(ask(null).filing()).isEqualTo(Filing.BUILT_IN);
  }

  @Test
  void chainFallsBackAndSaysWhy() {
    assertFallsBack(
        Fallback.TIMEOUT,
        (page, projects) -> {
          throw new ClassifierException(Fallback.TIMEOUT, "slow");
        });
    assertFallsBack(
        Fallback.UNKNOWN_PROJECT,
        (page, projects) -> new Verdict("other", "", 3, Filing.byAi("m")));
    assertFallsBack(
        Fallback.INVALID_REPLY, (page, projects) -> new Verdict(null, "", 6, Filing.byAi("m")));
  }

  private void assertFallsBack(Fallback reason, Classifier service) {
    Verdict verdict = ask(service);
    assertThat(verdict.projectId()).isEqualTo(GAME.id());
    assertThat(verdict.filing()).isEqualTo(new Filing(Filing.By.BUILT_IN, null, reason));
  }

  private Verdict ask(Classifier service) {
    return new ClassifierChain(() -> service, builtIn).classify(SHADERS, PROJECTS);
  }

  private static Page page(String title, String text) {
    return new Page(title, "https://site.invalid/", "", text);
  }
}
