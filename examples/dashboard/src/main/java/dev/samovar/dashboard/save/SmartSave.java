package dev.samovar.dashboard.save;

import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Link;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Size;
import java.util.List;

/** Saving, as the extension's pages ask for it. Calls return once the pages are stored. */
@Service
public interface SmartSave {
  /** The name of the keyboard shortcut in the manifest. */
  String COMMAND = "smart-save";

  /** Saves the page in a tab on which the user has just invoked the extension. */
  Saved saveTab(int tabId) throws LibraryException;

  /** Saves many pages. {@link Batch#STORED} then shows them being filed. */
  Batch saveAll(@Size(max = Limits.BULK) List<Link> links) throws LibraryException;
}
