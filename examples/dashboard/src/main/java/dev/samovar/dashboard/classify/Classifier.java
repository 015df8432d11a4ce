package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import java.util.List;

/** A classifier that can fail, such as an AI service. The built-in one stands in when it does. */
public interface Classifier {
  /**
   * Judges a page. It may await.
   *
   * @param projects the projects to choose from: those that are not archived
   */
  Verdict classify(Page page, List<Project> projects) throws ClassifierException;
}
