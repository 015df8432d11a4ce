package dev.samovar.dashboard.ai;

import dev.samovar.chrome.Async;
import dev.samovar.dashboard.classify.Classifier;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.classify.Verdict;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Days;
import java.util.List;

/**
 * Leaves a failing service alone for a while. Otherwise a bulk save would wait out one timeout for
 * each page, or keep calling a service that has asked it to stop.
 */
final class PausingClassifier implements Classifier {
  private static final double USUAL_MILLIS = 60_000;

  private final AiClassifier service;

  PausingClassifier(AiService service) {
    this.service = new AiClassifier(service, PausingClassifier::pause);
  }

  @Override
  public Verdict classify(Page page, List<Project> projects) throws ClassifierException {
    Pause pause = AiTables.PAUSE.get();
    if (Async.now() < pause.until()) {
      throw new ClassifierException(pause.reason(), "");
    }
    return service.classify(page, projects);
  }

  private static void pause(Outage outage) {
    // A rejected request may be this one page's fault.
    if (outage.reason() != Fallback.BAD_REQUEST) {
      double millis = outage.waitMillis() > 0 ? outage.waitMillis() : USUAL_MILLIS;
      AiTables.PAUSE.set(new Pause(outage.reason(), Async.now() + Math.min(millis, Days.MILLIS)));
    }
  }
}
