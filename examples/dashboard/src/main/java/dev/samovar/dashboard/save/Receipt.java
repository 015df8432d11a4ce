package dev.samovar.dashboard.save;

import dev.samovar.codec.Json;
import java.util.List;

/**
 * What the toast shows, worded by the worker so that the injected script stays small.
 *
 * @param resourceId empty if nothing was saved; {@code detail} then says why
 * @param link the saved address if it is a link's and not the page's own, or else empty
 * @param pending whether the resource waits to be classified
 * @param detail the purpose, or else the title
 * @param filing who classified it
 * @param projectId empty for the inbox
 * @param rating 0 for none
 * @param scheme a value for the CSS property {@code color-scheme}
 */
@Json
public record Receipt(
    String resourceId,
    String link,
    boolean pending,
    String headline,
    String detail,
    String filing,
    String projectId,
    int rating,
    List<Place> places,
    String scheme) {

  /** A project, or the inbox, that the resource can be moved to. */
  @Json
  public record Place(String id, String name) {}
}
