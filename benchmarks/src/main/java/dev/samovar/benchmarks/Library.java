package dev.samovar.benchmarks;

import dev.samovar.messaging.Service;
import java.util.List;

/** The one service. */
@Service
public interface Library {
  Page echo(Page page);

  List<Page> echoAll(List<Page> pages);

  /** Counts a visit in the one stored value. */
  int visit();
}
