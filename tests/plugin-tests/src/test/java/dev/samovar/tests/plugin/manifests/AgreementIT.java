package dev.samovar.tests.plugin.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Gives generated manifests, locales and rule files to the build's checks and to Chromium. Both
 * must refuse the same ones, and where Chromium warns, so must the build. {@link Difference} lists
 * the exceptions. Try more with {@code -Dmanifests.seed=2 -Dmanifests.count=5000}.
 */
class AgreementIT {
  private static final long SEED = Long.getLong("manifests.seed", 1);
  private static final int COUNT = Integer.getInteger("manifests.count", 300);

  @Test
  void theBuildAndChromiumGiveTheSameVerdict(@TempDir Path folder) throws IOException {
    Random random = new Random(SEED);
    List<String> disagreements = new ArrayList<>();
    int loaded = 0;
    try (Judge judge = new Judge()) {
      for (int i = 0; i < COUNT; i++) {
        Map<String, JsonNode> files = Extensions.generate(random);
        Trial trial = Trial.of(files);
        Judge.Verdict verdict = judge.load(trial.writeTo(folder.resolve("case" + i)));
        loaded += verdict.loads() ? 1 : 0;
        Difference.unexplained(trial, verdict)
            .ifPresent(difference -> disagreements.add(difference + "\n" + files + "\n"));
      }
    }
    assertThat(disagreements).as("seed %d", SEED).isEmpty();
    assertThat(loaded).as("the cases that Chromium loads").isBetween(COUNT / 4, COUNT * 3 / 4);
  }
}
