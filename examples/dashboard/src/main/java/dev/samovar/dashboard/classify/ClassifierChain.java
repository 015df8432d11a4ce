package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks the user's AI service if there is one, and otherwise the built-in classifier. */
public final class ClassifierChain {
  private final Supplier<@Nullable Classifier> preferred;
  private final BuiltInClassifier builtIn;

  /** {@code preferred} is asked for each page, may await, and gives null when none is set up. */
  public ClassifierChain(Supplier<@Nullable Classifier> preferred, BuiltInClassifier builtIn) {
    this.preferred = preferred;
    this.builtIn = builtIn;
  }

  /** Always gives a verdict; its filing says who gave it, and why not the AI service. */
  public Verdict classify(Page page, List<Project> projects) {
    Fallback reason = null;
    try {
      Classifier classifier = preferred.get();
      if (classifier != null) {
        Verdict verdict = classifier.classify(page, projects);
        reason = fault(verdict, projects);
        if (reason == null) {
          return verdict;
        }
      }
    } catch (ClassifierException e) {
      reason = e.reason();
    } catch (RuntimeException e) {
      // Whatever else goes wrong with the service must not leave the page waiting for ever.
      reason = Fallback.INVALID_REPLY;
    }
    Verdict verdict = builtIn.classify(page, projects);
    Filing filing = new Filing(Filing.By.BUILT_IN, null, reason);
    return new Verdict(verdict.projectId(), verdict.purpose(), verdict.rating(), filing);
  }

  private static @Nullable Fallback fault(Verdict verdict, List<Project> projects) {
    if (verdict.rating() < 1 || verdict.rating() > 5) {
      return Fallback.INVALID_REPLY;
    }
    for (Project project : projects) {
      if (project.id().equals(verdict.projectId())) {
        return null;
      }
    }
    return verdict.projectId() == null ? null : Fallback.UNKNOWN_PROJECT;
  }
}
