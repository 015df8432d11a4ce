package dev.samovar.dashboard.search;

import dev.samovar.dashboard.model.Resource;
import java.util.function.Predicate;

/**
 * What to list.
 *
 * @param text words that must all occur; {@code #word} must be a whole tag
 * @param scope which resources to look at, such as one project's
 * @param tag a tag that is required, or the empty string
 * @param minimumRating 0 to include unrated resources
 */
public record Query(
    String text, Predicate<Resource> scope, String tag, int minimumRating, Order order) {

  /** All resources of a scope, newest first. */
  public static Query in(Predicate<Resource> scope) {
    return new Query("", scope, "", 0, Order.NEWEST);
  }

  /** The order of the results. When there is text, matches in the title come before the others. */
  public enum Order {
    NEWEST,
    RATING,
    TITLE
  }
}
