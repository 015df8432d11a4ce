package dev.samovar.maven.internal.entry;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.List;
import java.util.Map;

/**
 * An annotated class.
 *
 * @param name the name of its files, without an ending
 * @param values the annotation's explicit values: strings, booleans and lists of strings
 * @param at the start of its {@code main}
 */
public record EntryPoint(
    EntryKind kind,
    String className,
    String name,
    Main main,
    Map<String, Object> values,
    SourceLine at) {

  /** How {@code main} takes its arguments. */
  public enum Main {
    NO_PARAMETER,
    IGNORES_ARGUMENTS,
    READS_ARGUMENTS
  }

  /** Returns the path of its script in the extension. */
  public String script() {
    return name + ".js";
  }

  /** Returns whether it has a page of its own. */
  public boolean hasPage() {
    return kind.hasPage;
  }

  /** Returns the path of its page in the extension, if {@link #hasPage}. */
  public String page() {
    return name + ".html";
  }

  /** Returns where it runs. */
  public Host host() {
    return "MAIN".equals(values.get("world")) ? Host.MAIN_WORLD : kind.host;
  }

  /** Returns an array-valued element of the annotation, empty when not given. */
  public List<String> strings(String element) {
    return values.get(element) instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** Returns words for messages, such as {@code @Popup com.example.Menu}. */
  @Override
  public String toString() {
    return kind.annotation() + " " + className;
  }
}
