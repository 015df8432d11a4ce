package dev.samovar.dashboard.classify;

import dev.samovar.dashboard.model.Filing;
import org.jspecify.annotations.Nullable;

/**
 * A classifier's judgement of a page.
 *
 * @param projectId null for the inbox
 * @param purpose is cut to length when it is stored
 * @param rating 1 to 5
 */
public record Verdict(@Nullable String projectId, String purpose, int rating, Filing filing) {}
