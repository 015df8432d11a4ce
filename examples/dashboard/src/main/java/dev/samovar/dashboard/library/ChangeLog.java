package dev.samovar.dashboard.library;

import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import java.util.List;

/** Hears of every edit that is made on this device, deletions included. */
public interface ChangeLog {
  ChangeLog NONE = (projects, resources) -> {};

  /**
   * Called inside the write's transaction, so what it writes to {@code Store.local()} is stored
   * with the edits or not at all. Like any transaction it may run again, and must do nothing else.
   */
  void record(List<Edit<Project>> projects, List<Edit<Resource>> resources);
}
