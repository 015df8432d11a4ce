package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.text.Texts;
import dev.samovar.dashboard.text.Urls;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** A titled web address: a project's pinned link, or one item of a bulk save. */
@Json
public record Link(@NotBlank @Size(max = Limits.TITLE) String title, String url) {
  public Link {
    checkUrl(url);
  }

  /** A link with a title that fits; the address stands in for a blank one. */
  public static Link of(String title, String url) {
    String line = Texts.line(title, Limits.TITLE);
    return new Link(line.isEmpty() ? Texts.line(Urls.title(url), Limits.TITLE) : line, url);
  }

  static void checkUrl(String url) {
    if (!Urls.isWeb(url)) {
      throw new IllegalArgumentException(
          "url must be an http or https address of at most " + Urls.MAX_LENGTH + " characters");
    }
  }
}
