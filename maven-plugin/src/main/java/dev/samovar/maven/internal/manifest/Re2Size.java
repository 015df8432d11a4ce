package dev.samovar.maven.internal.manifest;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Estimates how large RE2 makes a regular expression. RE2/J cannot tell, since it compiles a class
 * to one instruction, where RE2 spends one on each range of bytes and one on each choice.
 *
 * @param repeats the largest product of counts that are nested in each other
 */
record Re2Size(long instructions, long repeats) {
  static final int MOST_REPEATS = 1000;

  private static final Re2Size NOTHING = new Re2Size(0, 1);
  private static final Pattern REPETITION = Pattern.compile("(?:[*+?]|\\{(\\d+)(,(\\d*))?})\\??");
  private static final Pattern CLASS = Pattern.compile("(?s)\\[.+|\\.|\\\\[dDsSwW]|\\\\[pP].+");

  /** Measures the tokens of {@link Re2#TOKEN}, which need not form a correct expression. */
  static Re2Size of(List<String> tokens, boolean captures) {
    Deque<Re2Size> outer = new ArrayDeque<>();
    Re2Size before = NOTHING;
    Re2Size last = NOTHING;
    for (String token : withoutPrefix(tokens)) {
      Matcher repetition = REPETITION.matcher(token);
      if (repetition.matches()) {
        last = last.repeated(repetition);
      } else if (token.startsWith("(") && !token.endsWith(")")) {
        outer.push(before.plus(last));
        before = new Re2Size(captures && opensCapture(token) ? 2 : 0, 1);
        last = NOTHING;
      } else if (token.equals(")") && !outer.isEmpty()) {
        last = before.plus(last);
        before = outer.pop();
      } else {
        before = before.plus(last);
        last = new Re2Size(instructionsOf(token), 1);
      }
    }
    return outer.stream().reduce(before.plus(last), Re2Size::plus);
  }

  static boolean opensCapture(String token) {
    return token.equals("(") || (token.startsWith("(") && token.endsWith(">"));
  }

  /** RE2 compares the plain text after a leading "^" without compiling it. */
  private static List<String> withoutPrefix(List<String> tokens) {
    if (tokens.isEmpty() || !tokens.get(0).equals("^") || hasChoiceAtTop(tokens)) {
      return tokens;
    }
    int end = 1;
    while (end < tokens.size()
        && tokens.get(end).matches("[^.()^$|*+?]|\\\\\\W")
        && !(end + 1 < tokens.size() && REPETITION.matcher(tokens.get(end + 1)).matches())) {
      end++;
    }
    return tokens.subList(end, tokens.size());
  }

  private static boolean hasChoiceAtTop(List<String> tokens) {
    int depth = 0;
    for (String token : tokens) {
      depth += (token.startsWith("(") ? 1 : 0) - (token.matches("\\)|\\(.*\\)") ? 1 : 0);
      if (depth == 0 && token.equals("|")) {
        return true;
      }
    }
    return false;
  }

  private static int instructionsOf(String token) {
    if (token.startsWith("\\Q")) {
      return token.replaceAll("^\\\\Q|\\\\E$", "").length();
    }
    if (!CLASS.matcher(token).matches()) {
      return token.startsWith("(") ? 0 : 1;
    }
    try {
      var members = com.google.re2j.Pattern.compile("(?i)" + token);
      BitSet bytes = new BitSet();
      IntStream.range(0, 256)
          .filter(each -> members.matches(Character.toString(each)))
          .forEach(bytes::set);
      // The range of the small letters stands for the capital ones too.
      long ranges =
          bytes.stream()
              .filter(each -> each == 0 || !bytes.get(each - 1))
              .filter(start -> start < 'A' || bytes.nextClearBit(start) > 'Z' + 1)
              .count();
      return (int) Math.max(2 * ranges - 1, 0);
    } catch (PatternSyntaxException reportedElsewhere) {
      return 1;
    }
  }

  private Re2Size plus(Re2Size next) {
    return new Re2Size(instructions + next.instructions, Math.max(repeats, next.repeats));
  }

  private Re2Size repeated(Matcher repetition) {
    if (repetition.group(1) == null) {
      return new Re2Size(instructions + 1, repeats);
    }
    long least = Long.parseLong(repetition.group(1));
    boolean isEndless = "".equals(repetition.group(3));
    long most =
        repetition.group(3) == null || isEndless ? least : Long.parseLong(repetition.group(3));
    long copies = isEndless ? Math.max(most, 1) : most;
    return new Re2Size(
        Math.min(instructions * copies + (isEndless ? 1 : most - least), Integer.MAX_VALUE),
        Math.min(repeats * Math.max(most, 1), MOST_REPEATS + 1));
  }
}
