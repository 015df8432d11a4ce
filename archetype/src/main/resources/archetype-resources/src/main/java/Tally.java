package $package;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Positive;

/** What the worker does for the other contexts. The annotation makes {@code TallyRpc}. */
@Service
public interface Tally {
  /** Counts an article, and returns the minutes that it takes to read. */
  @From(Caller.CONTENT_SCRIPT)
  int add(@Positive int words);

  /** Starts again from nothing. Content scripts may not call this. */
  void reset();
}
