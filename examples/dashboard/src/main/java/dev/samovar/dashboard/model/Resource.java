package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A saved page.
 *
 * @param projectId null in the inbox. A resource whose project does not exist is in the inbox too,
 *     so deleting a project rewrites no resource, and undoing that brings them all back.
 * @param rating 1 to 5, or null when nobody has rated it
 * @param savedAt epoch milliseconds
 * @param changedAt as {@link Project#changedAt}
 */
@Json
public record Resource(
    String id,
    @Nullable String projectId,
    @NotBlank @Size(max = Limits.TITLE) String title,
    String url,
    @Size(max = Limits.PURPOSE) String purpose,
    @Min(1) @Max(5) @Nullable Integer rating,
    @Size(max = Limits.TAGS) List<@NotBlank @Size(max = Limits.TAG) String> tags,
    @Size(max = Limits.NOTE) String note,
    Filing filing,
    @Min(0) long savedAt,
    long changedAt) {
  public Resource {
    Ids.check(id);
    Link.checkUrl(url);
  }

  /** A new, unrated resource in the inbox. */
  public static Resource of(Link link, long savedAt) {
    return new Resource(
        Ids.next(),
        null,
        link.title(),
        link.url(),
        "",
        null,
        List.of(),
        "",
        Filing.BY_USER,
        savedAt,
        savedAt);
  }

  public Resource withLink(Link link) {
    return new Resource(
        id,
        projectId,
        link.title(),
        link.url(),
        purpose,
        rating,
        tags,
        note,
        filing,
        savedAt,
        changedAt);
  }

  public Resource filedIn(@Nullable String projectId, Filing filing) {
    return new Resource(
        id, projectId, title, url, purpose, rating, tags, note, filing, savedAt, changedAt);
  }

  public Resource withAssessment(String purpose, @Nullable Integer rating) {
    return new Resource(
        id, projectId, title, url, purpose, rating, tags, note, filing, savedAt, changedAt);
  }

  public Resource withNotes(List<String> tags, String note) {
    return new Resource(
        id, projectId, title, url, purpose, rating, tags, note, filing, savedAt, changedAt);
  }

  public Resource withSavedAt(long savedAt) {
    return new Resource(
        id, projectId, title, url, purpose, rating, tags, note, filing, savedAt, changedAt);
  }

  public Resource withChangedAt(long changedAt) {
    return new Resource(
        id, projectId, title, url, purpose, rating, tags, note, filing, savedAt, changedAt);
  }
}
