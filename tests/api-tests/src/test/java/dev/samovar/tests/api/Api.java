package dev.samovar.tests.api;

import java.util.List;
import java.util.SortedMap;

/**
 * What a module offers today, as lines of text that each state one fact.
 *
 * @param sections the lines of each type or goal, by its name
 */
record Api(SortedMap<String, List<Line>> sections) {
  /**
   * One fact.
   *
   * @param name the member that it is about, by which a changed line is paired with the old one
   * @param inherited whether a supertype's section says the same, so that it need not be written.
   *     It still counts as present, which lets a member move up to a supertype
   * @param harm why adding this line to a released section breaks users, or null if it does not
   */
  record Line(String name, String text, boolean inherited, String harm) {
    static Line of(String name, String text) {
      return new Line(name, text, false, null);
    }

    Line harmfulIf(boolean condition, String reason) {
      return condition ? new Line(name, text, false, reason) : this;
    }
  }
}
