package dev.samovar.schemas.model;

/**
 * What every named thing in a schema has.
 *
 * @param file the schema file, for errors
 * @param namespace the namespace that declares it
 * @param path its dotted name under {@code chrome}, such as {@code tabs.query.queryInfo.url}
 * @param name its own name, as Chrome spells it
 * @param facts where it exists
 * @param deprecated whether it is itself marked as deprecated
 * @param deprecatedSince from which version, or 0
 * @param description the schema's own prose, or nothing
 */
public record Info(
    String file,
    String namespace,
    String path,
    String name,
    Facts facts,
    boolean deprecated,
    int deprecatedSince,
    String description) {

  /** Returns this with other facts. */
  public Info with(Facts other) {
    return new Info(file, namespace, path, name, other, deprecated, deprecatedSince, description);
  }

  /** Returns this for the type that is written inline here: the place is deprecated, not it. */
  public Info ofInlineType() {
    return new Info(file, namespace, path, name, facts, false, 0, description);
  }
}
