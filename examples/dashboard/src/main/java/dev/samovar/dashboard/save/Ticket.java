package dev.samovar.dashboard.save;

import dev.samovar.codec.Json;

/**
 * The last save in a tab, which is all that the script injected there may see and change.
 *
 * @param resourceId empty if the save failed
 * @param link as {@link Receipt#link}
 * @param failure why the save failed, in the user's language
 */
@Json
record Ticket(String resourceId, boolean repeat, String link, String failure) {}
