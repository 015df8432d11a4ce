package dev.samovar.schemas.refresh;

import dev.samovar.schemas.refresh.Places.Place;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * Google's descriptions from an installed {@code chrome-types}, as HTML that is safe in Javadoc.
 *
 * <p>A path is names joined by dots: {@code tabs}, {@code tabs.Tab.url}, {@code
 * tabs.TabStatus.loading}, {@code tabs.query.queryInfo.active}, {@code tabs.query.return}.
 */
public final class Prose {
  private final Map<String, JsonNode> nodes = new HashMap<>();

  private Prose() {}

  /**
   * Reads the package.
   *
   * @param chromeTypes the folder that holds {@code no-browser.d.ts}
   * @return its prose
   * @throws RefreshException if the file is missing or cannot be parsed
   */
  public static Prose load(Path chromeTypes) {
    Prose prose = new Prose();
    for (Place place : Places.of(Declarations.read(chromeTypes).namespaces())) {
      prose.nodes.putIfAbsent(place.path(), place.node());
    }
    return prose;
  }

  /** Returns prose that has nothing to say, for a build without the package. */
  public static Prose none() {
    return new Prose();
  }

  /** Returns the description of the member at {@code path}. */
  public Optional<String> html(String path) {
    return render(path, "description");
  }

  /** Returns what to use instead of the deprecated member at {@code path}. */
  public Optional<String> deprecation(String path) {
    return render(path, "deprecation");
  }

  /** Returns the description of the result of the function at {@code path}. */
  public Optional<String> returns(String path) {
    return render(path, "returnsDescription").or(() -> html(path + ".return"));
  }

  private Optional<String> render(String path, String key) {
    return Optional.of(Nodes.text(nodes.getOrDefault(path, Nodes.MISSING), key))
        .map(JavadocHtml::fromMarkdown)
        .filter(html -> !html.isEmpty());
  }
}
