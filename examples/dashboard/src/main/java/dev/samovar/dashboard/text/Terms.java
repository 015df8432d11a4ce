package dev.samovar.dashboard.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Cuts text into the terms that the built-in classifier compares. */
public final class Terms {
  private static final int LONGEST = 24;

  /** Longer words are cut, so that "predicting" and "prediction" meet in any language. */
  private static final int STEM = 7;

  private static final Set<String> COMMON =
      new HashSet<>(
          Texts.split(
              "about after all also an and any are as at be been before best but by can com"
                  + " do does each every for from get has have how html if in into io is it its"
                  + " just like make more most my new no not of on one only or org other our out"
                  + " over own so some than that the their them then there these they this to two"
                  + " up us use used using was way we what when where which while who why will"
                  + " with without you your al como con de del el en es la las lo los mas para por"
                  + " que se su sus un una"
                  // What any page about any software says.
                  + " api app blog build building code data dev docs documentation en example"
                  + " examples file files getting guide home index intro introduction latest"
                  + " overview page post reference simple small stable start started step time"
                  + " tutorial user wiki work www",
              " "));

  private Terms() {}

  /** The stems of the words that carry meaning, in order and with repeats. */
  public static List<String> of(String text) {
    String folded = Texts.fold(text);
    List<String> terms = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= folded.length(); i++) {
      char c = i < folded.length() ? folded.charAt(i) : ' ';
      if (isWordCharacter(c) && !isUnspaced(c)) {
        continue;
      }
      if (i - start > 1 && i - start <= LONGEST) {
        String word = folded.substring(start, i);
        if (!COMMON.contains(word) && !Urls.isDigits(word)) {
          terms.add(stem(word));
        }
      }
      // Chinese and Japanese leave no spaces, so pairs of characters stand for their words.
      if (isUnspaced(c) && i + 1 < folded.length() && isUnspaced(folded.charAt(i + 1))) {
        terms.add(folded.substring(i, i + 2));
      }
      start = i + 1;
    }
    return terms;
  }

  /** A rough {@link Character#isLetterOrDigit} for folded text that needs no Unicode tables. */
  static boolean isWordCharacter(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '0' && c <= '9')
        || (c >= 0xDF && c < 0x2000 && c != 0xF7)
        || (c >= 0x3040 && c < 0xD800);
  }

  private static boolean isUnspaced(char c) {
    return c >= 0x3040 && c < 0xA000;
  }

  /** Drops English endings, so that "cache", "caches", "cached" and "caching" meet. */
  private static String stem(String word) {
    String stem = word.endsWith("ss") ? word : drop(word, "s");
    String root = drop(drop(drop(stem, "ing"), "ed"), "er");
    int last = root.length() - 1;
    if (root.length() < stem.length() && last > 2 && root.charAt(last) == root.charAt(last - 1)) {
      root = root.substring(0, last);
    }
    root = drop(drop(drop(root, "e"), "i"), "y");
    return root.substring(0, Math.min(root.length(), STEM));
  }

  private static String drop(String word, String ending) {
    int rest = word.length() - ending.length();
    return rest >= 3 && word.endsWith(ending) ? word.substring(0, rest) : word;
  }
}
