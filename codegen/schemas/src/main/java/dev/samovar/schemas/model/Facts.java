package dev.samovar.schemas.model;

import java.util.List;

/**
 * Where and from when something exists, with all that it inherits.
 *
 * @param since the first Chrome version, or 0 for all
 * @param permissions any one is enough
 * @param manifestKeys any one is enough
 * @param contexts names of the constants of {@code Context}
 * @param platforms empty for all
 * @param channel the most stable release channel
 * @param policyInstalled whether only extensions installed by policy get it
 * @param userSwitch the label of a switch that the user must turn on, or nothing
 */
public record Facts(
    int since,
    List<String> permissions,
    List<String> manifestKeys,
    List<String> contexts,
    List<String> platforms,
    String channel,
    boolean policyInstalled,
    String userSwitch) {

  /** Every kind of context. */
  public static final List<String> ALL_CONTEXTS =
      List.of("WORKER", "PAGE", "DEVTOOLS", "OFFSCREEN", "CONTENT_SCRIPT");

  /** What holds for a namespace that states nothing. */
  public static final Facts DEFAULT =
      new Facts(
          0, List.of(), List.of(), ALL_CONTEXTS.subList(0, 3), List.of(), "stable", false, "");

  /**
   * Returns what the members of a type inherit. Whoever holds a value has met the conditions of the
   * API that gave it, which may be another namespace's, so only the version remains.
   */
  public Facts ofValue() {
    return new Facts(since, List.of(), List.of(), ALL_CONTEXTS, List.of(), "stable", false, "");
  }

  /** Returns these facts for something that came no earlier than the version. */
  public Facts notBefore(int version) {
    return new Facts(
        Math.max(since, version),
        permissions,
        manifestKeys,
        contexts,
        platforms,
        channel,
        policyInstalled,
        userSwitch);
  }
}
