package dev.samovar.dashboard.parts;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Labels;
import org.jspecify.annotations.Nullable;

/** The small marks that describe a project or a resource. */
public final class Badges {
  private Badges() {}

  /** Gives an element and all inside it a project's colour, or the inbox's. */
  public static El tinted(El element, @Nullable Project project) {
    return element.attr("data-value", project == null ? "SLATE" : project.colour().name());
  }

  public static El dot(@Nullable Project project) {
    return tinted(El.of("span", project == null ? "dot hollow" : "dot"), project);
  }

  public static El status(Project project) {
    String label = project.archived() ? Messages.archived() : Labels.status(project.status());
    return El.of("span", "pill")
        .attr("data-status", project.archived() ? null : project.status().name())
        .text(label);
  }

  /** A tile with the site's initial. Fetching its icon would tell the site of every new tab. */
  public static El monogram(String url) {
    return El.of("span", "monogram")
        .attr("aria-hidden", "true")
        .attr("data-letter", initial(Urls.host(url)));
  }

  static El stars(@Nullable Integer rating) {
    int stars = rating == null ? 0 : rating;
    return El.of("span", "stars")
        .style("--stars", "" + stars)
        .attr("role", "img")
        .attr("aria-label", stars == 0 ? Messages.unrated() : Messages.ratedOutOfFive("" + stars));
  }

  /** Names the classifier that filed a resource; null if the user did. */
  static @Nullable El filing(Filing filing) {
    String label =
        switch (filing.by()) {
          case PENDING -> Messages.badgePending();
          case BUILT_IN -> Messages.badgeBuiltIn();
          case AI -> Messages.badgeAi();
          case USER, CORRECTION -> null;
        };
    return label == null
        ? null
        : El.of("span", filing.fallback() == null ? "filing" : "filing fallback")
            .attr("title", Labels.filing(filing))
            .add(
                Controls.icon(filing.fallback() == null ? "spark" : "alert"),
                El.of("span").text(label));
  }

  /** The first letter of the site's own name: "p" for docs.python.org. */
  private static String initial(String host) {
    int end = host.isEmpty() || host.charAt(0) <= '9' ? 0 : host.lastIndexOf('.');
    int start = end <= 0 ? 0 : host.lastIndexOf('.', end - 1) + 1;
    // A short label before the country is a suffix, as in bbc.co.uk.
    if (start > 1 && end - start <= 2) {
      start = host.lastIndexOf('.', start - 2) + 1;
    }
    return host.substring(start, Math.min(host.length(), start + 1));
  }
}
