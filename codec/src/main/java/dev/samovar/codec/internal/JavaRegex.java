package dev.samovar.codec.internal;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Translates an ECMAScript pattern with the {@code u} flag into a Java pattern that matches the
 * same strings. It refuses what the browser would refuse, and what Java cannot match in the same
 * way.
 */
public final class JavaRegex {
  private static final String SPACE = "\\t-\\r\\p{Zs}\\u2028\\u2029\\uFEFF";
  private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
  private static final String SYNTAX = "^$\\.*+?()[]{}|/";
  private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??");
  private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?::|<?[=!]|<[A-Za-z_]\\w*>))?");
  private static final Pattern CHARACTER =
      Pattern.compile(
          "\\\\(?:[tnrf]|x\\p{XDigit}{2}|u[dD][89abAB]\\p{XDigit}{2}\\\\u[dD][c-fC-F]\\p{XDigit}{2}"
              + "|u\\p{XDigit}{4})");
  private static final Pattern CODE_POINT = Pattern.compile("\\\\u(\\{\\p{XDigit}+})");
  private static final Pattern PROPERTY =
      Pattern.compile(
          "\\\\[pP]\\{(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|S[mcko]?|Z[slp]?|C[cfson]?|ASCII"
              + "|(?:Script|sc)=[A-Z][a-z]+(?:_[A-Z][a-z]+)*)}");
  private static final long LARGE_STACK = 1L << 30;

  private record Compiled(Pattern pattern) implements JvmNode.Value {}

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private final Set<String> groupNames = new HashSet<>();
  private int position;

  private JavaRegex(String source) {
    this.source = source;
  }

  /**
   * Returns the equivalent Java pattern.
   *
   * @throws IllegalArgumentException saying what is wrong and what to write instead
   */
  public static Pattern translate(String source) {
    JavaRegex regex = new JavaRegex(source);
    regex.alternatives();
    if (regex.position < source.length()) {
      throw new IllegalArgumentException("a ) closes no group; write \\) for the character");
    }
    try {
      return Pattern.compile(regex.out.toString());
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  static Node compile(String source) {
    return new Compiled(translate(source));
  }

  static boolean test(Node regex, @Nullable Node string) {
    Matcher matcher = ((Compiled) regex).pattern.matcher(Nodes.stringValue(string));
    try {
      return matcher.find();
    } catch (StackOverflowError e) {
      // Java recurses once for each repeat of a group; the browser takes such a string in stride.
      FutureTask<Boolean> retry = new FutureTask<>(() -> matcher.reset().find());
      new Thread(null, retry, "samovar-regex", LARGE_STACK).start();
      try {
        return retry.get();
      } catch (ExecutionException tooLong) {
        return false;
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("Interrupted while matching a pattern", interrupted);
      }
    }
  }

  private void alternatives() {
    while (position < source.length() && !at(")")) {
      boolean repeatable = term();
      String quantifier = take(QUANTIFIER);
      if (quantifier != null) {
        if (!repeatable) {
          throw new IllegalArgumentException(quantifier + " has nothing to repeat; remove it");
        }
        if (at("+")) {
          throw new IllegalArgumentException("possessive quantifiers are Java's own; remove the +");
        }
        out.append(quantifier);
      }
    }
  }

  /** Translates one term, and returns whether a quantifier may follow it. */
  private boolean term() {
    if (at("(")) {
      return group();
    } else if (take("[")) {
      characterClass();
    } else if (take(".")) {
      out.append("[^\\n\\r\\u2028\\u2029]");
    } else if (at("^") || at("|")) {
      out.append(source.charAt(position++));
      return false;
    } else if (take("$")) {
      out.append("\\z");
      return false;
    } else if (take("\\b")) {
      out.append(BOUNDARY);
      return false;
    } else if (take("\\B")) {
      out.append("(?!" + BOUNDARY + ")");
      return false;
    } else if ("*+?{}]".indexOf(source.charAt(position)) >= 0) {
      char c = source.charAt(position);
      throw new IllegalArgumentException("a stray " + c + "; write \\" + c + " for the character");
    } else {
      character();
    }
    return true;
  }

  private boolean group() {
    String opening = Objects.requireNonNull(take(GROUP));
    if (opening.equals("(") && at("?")) {
      throw new IllegalArgumentException(
          "inline flags and atomic groups are not supported; use (?:...), and [aA] for either case");
    }
    if (opening.endsWith(">") && !groupNames.add(opening)) {
      throw new IllegalArgumentException("two groups start with " + opening + "; rename one");
    }
    boolean lookaround = opening.endsWith("=") || opening.endsWith("!");
    out.append(lookaround ? opening : "(?:");
    alternatives();
    if (!take(")")) {
      throw new IllegalArgumentException("a group is not closed; add the )");
    }
    out.append(')');
    return !lookaround;
  }

  private void characterClass() {
    out.append(take("^") ? "[^" : "[");
    if (at("]")) {
      throw new IllegalArgumentException("a class is empty; write \\] for the character");
    }
    while (!take("]")) {
      if (position == source.length()) {
        throw new IllegalArgumentException("a class is not closed; add the ]");
      }
      if (at("[") || at("&&")) {
        throw new IllegalArgumentException(
            "nested classes and && are Java's own; list the characters, with \\[ for a bracket");
      }
      boolean single = classMember();
      if (at("-") && !at("-]") && position + 1 < source.length()) {
        out.append(source.charAt(position++));
        if (!classMember() || !single) {
          throw new IllegalArgumentException(
              "a range must join two characters; put the - last or write \\-");
        }
      }
    }
    out.append(']');
  }

  private boolean classMember() {
    if (take("\\-")) {
      return literal('-');
    }
    return take("\\b") ? literal('\b') : character();
  }

  /** Translates a character or a class escape, and returns whether it was a single character. */
  private boolean character() {
    String same = take(PROPERTY);
    if (same != null) {
      out.append(same);
      return false;
    } else if ((same = take(CHARACTER)) != null) {
      out.append(same);
      return true;
    } else if ((same = take(CODE_POINT)) != null) {
      out.append("\\x").append(same, 2, same.length());
      return true;
    }
    boolean escaped = take("\\");
    if (position == source.length()) {
      throw new IllegalArgumentException("it ends in a backslash; write \\\\ for the character");
    }
    int c = source.codePointAt(position);
    position += Character.charCount(c);
    if (!escaped || SYNTAX.indexOf(c) >= 0) {
      return literal(c);
    }
    switch (c) {
      case 'd', 'D', 'w', 'W' -> out.append('\\').append((char) c);
      case 's' -> out.append("[" + SPACE + "]");
      case 'S' -> out.append("[^" + SPACE + "]");
      default -> throw new IllegalArgumentException(adviceFor(c));
    }
    return false;
  }

  private static String adviceFor(int c) {
    String escape = "\\" + Character.toString(c);
    if (c == 'p' || c == 'P') {
      return "that property is not supported; use a category such as \\p{L}, or \\p{Script=Greek}";
    } else if (c == 'k' || (c >= '1' && c <= '9')) {
      return "back references differ between engines; check this in the record's constructor";
    } else if (Character.isLetterOrDigit(c)) {
      return escape + " is not supported; use ^, $, a class such as [a-z], or \\xHH";
    }
    return escape + " is not a valid escape here; remove the backslash";
  }

  private boolean literal(int c) {
    out.append("\\x{").append(Integer.toHexString(c)).append('}');
    return true;
  }

  private boolean at(String token) {
    return source.startsWith(token, position);
  }

  private boolean take(String token) {
    boolean found = at(token);
    position += found ? token.length() : 0;
    return found;
  }

  private @Nullable String take(Pattern token) {
    Matcher matcher = token.matcher(source).region(position, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher.group();
  }
}
