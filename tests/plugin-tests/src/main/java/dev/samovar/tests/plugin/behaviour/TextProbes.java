package dev.samovar.tests.plugin.behaviour;

import dev.samovar.chrome.internal.Platform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** Strings and numbers, where the build puts the browser's functions in place of the JDK's. */
@SuppressWarnings({ // Those are what is probed.
  "BoxedPrimitiveEquality",
  "IdentityBinaryExpression",
  "ReferenceEquality",
  "StringSplitter",
  "UnnecessaryStringBuilder"
})
final class TextProbes {
  private record Cup(String tea, int count, double litres) {}

  private static final double[] DOUBLES = {
    0.0,
    -0.0,
    1,
    -1.5,
    0.1,
    1e-3,
    9.99e-4,
    1e7,
    9_999_999.5,
    1.25e21,
    -1e-10,
    123_456.789,
    1.0 / 3,
    Double.MAX_VALUE,
    Double.MIN_NORMAL,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  private static final String TEN = "0123456789";
  private static final String HUNDRED = TEN + TEN + TEN + TEN + TEN + TEN + TEN + TEN + TEN + TEN;

  private TextProbes() {}

  static void run(Transcript out) {
    for (double value : DOUBLES) {
      out.add("double", value + " " + Double.toString(value) + new StringBuilder().append(value));
    }
    for (int value : new int[] {0, 7, -255, Integer.MIN_VALUE, Integer.MAX_VALUE}) {
      out.add("int", Integer.toString(value) + " " + new StringBuilder("=").append(value));
      out.add("radix", Integer.toString(value, 36) + " " + Integer.toString(value, 99));
      out.add("hex", Integer.toHexString(value));
      out.add("sum before text", value + value + "" + value + value);
    }
    for (long value : new long[] {0, -1, 1L << 53, Long.MIN_VALUE, Long.MAX_VALUE}) {
      out.add("long", value + " " + Long.valueOf(value) + new StringBuilder().append(value));
    }
    concatenate(out, 'é', (byte) -3, (short) 300, true, 0.1f, null, null);
    concatenate(out, '\n', (byte) 0, (short) -1, false, 1e10f, "\"\\", new Cup("é", 2, 0.25));
    for (String text : List.of("", ",", "a,b", ",a,,b,,", "a.b|c, d", "none")) {
      out.add("split", show(text.split(",")) + show(text.split(", ")) + show(text.split("\\.")));
      out.add("split escaped", show(text.split("\\|")));
      out.add("concat", text.concat("") + text.concat(text));
    }
    search(out, "");
    search(out, "a$&ab😀ab");
    for (String text :
        "1| -0 |+.5|5.|1e3|1.5E-7d|2f|1e999|-Infinity|NaN|0.1234567890123456789||.|1e|1,5|0x1|1 2|e"
            .split("\\|")) {
      out.addFailure("parse " + text, () -> out.add("parsed", Double.parseDouble(text)));
    }
    List<String> names = new ArrayList<>(List.of("b", "C", "a", "B"));
    names.sort(String.CASE_INSENSITIVE_ORDER);
    out.add("case-insensitive order", names);
    out.add("literals are one object", literal() == literal() && literal() == "tea");
    out.add("long literal", HUNDRED + HUNDRED + HUNDRED + HUNDRED + HUNDRED + HUNDRED + "!");
    out.add("short names in JavaScript", Platform.isBrowser() ? digits(1, 2) : 1234);
    out.add("empty string", new String().isEmpty() + "|" + "abc".substring(3) + "|");
    out.add("box caches", Character.valueOf('a') == Character.valueOf(literal().charAt(2)));
    out.add("primitive classes", Integer.TYPE + " " + boolean.class + " " + double.class);
    out.add("parse", Integer.parseInt("-42") + Long.parseLong("9007199254740993"));
    out.add("letters", Character.isDigit('7') + " " + Character.toUpperCase('é'));
    out.add(
        "switch",
        switch (literal()) {
          case "coffee" -> 1;
          case "tea" -> 2;
          default -> 3;
        });
  }

  private static void concatenate(
      Transcript out,
      char letter,
      byte small,
      short medium,
      boolean flag,
      float single,
      @Nullable String text,
      @Nullable Object any) {
    out.add("+", letter + "|" + small + medium + flag + single + text + any + "\u0001\u0002😀");
    out.add("+ without literals", text + text);
    out.add("+ of a number first", small + text);
  }

  private static void search(Transcript out, String text) {
    for (String part : List.of("", "a", "ab", "$&", "😀", "none at all, and long")) {
      out.add("contains", text.contains(part) + " " + text.contains(new StringBuilder(part)));
      out.add("ends", text.startsWith(part) + " " + text.endsWith(part));
      out.add("index", text.indexOf(part) + " " + text.lastIndexOf(part));
      out.add("replace", text.replace("😀", "").replace(part, "$&$1"));
      for (int at : new int[] {-1, 0, 3, 9, 99}) {
        out.add("from", text.indexOf(part, at) + " " + text.lastIndexOf(part, at));
        out.add("starts at", text.startsWith(part, at));
      }
    }
    for (int letter : new int[] {'a', 'z', 0x1F600, 0xD83D, -1, 0x110000}) {
      out.add("letter", text.indexOf(letter) + " " + text.lastIndexOf(letter));
      out.add("letter from", text.indexOf(letter, 1) + " " + text.lastIndexOf(letter, -1));
    }
    out.add("replace letter", text.replace('a', '$'));
  }

  @JSBody(
      params = {"first", "second"},
      script = "var b = 3, c = 4; return first * 1000 + second * 100 + b * 10 + c;")
  private static native int digits(int first, int second);

  private static String literal() {
    return "tea";
  }

  private static String show(String[] parts) {
    return parts.length + Arrays.toString(parts);
  }
}
