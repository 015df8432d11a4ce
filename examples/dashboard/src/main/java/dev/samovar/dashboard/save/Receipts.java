package dev.samovar.dashboard.save;

import dev.samovar.dashboard.model.Page;
import dev.samovar.messaging.Caller;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;

/**
 * All that the injected script may ask. Each call is about the last save that the user made in the
 * caller's own tab, and is refused in a tab that has had none.
 */
@Service
@From(Caller.CONTENT_SCRIPT)
public interface Receipts {
  /** The save as it stands. */
  @Idempotent
  Receipt current();

  /** Hands over what the page says, and returns when it has been filed. */
  @Idempotent
  Receipt describe(Page page);

  /** Files the resource elsewhere; the empty string is the inbox. */
  @Idempotent
  Receipt move(String resourceId, String projectId);

  @Idempotent
  Receipt rate(String resourceId, @Min(1) @Max(5) int rating);
}
