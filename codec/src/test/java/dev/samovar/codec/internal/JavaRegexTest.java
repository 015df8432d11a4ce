package dev.samovar.codec.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.codec.Codec;
import dev.samovar.codec.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaRegexTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          \\Aa\\z => \\A is not supported; use ^, $, a class such as [a-z], or \\xHH
          \\p{Alpha} => that property is not supported; use a category such as \\p{L}, or \\p{Script=Greek}
          (a)\\1 => back references differ between engines; check this in the record's constructor
          a\\-b => \\- is not a valid escape here; remove the backslash
          [a-z&&[^b]] => nested classes and && are Java's own; list the characters, with \\[ for a bracket
          [\\w-.] => a range must join two characters; put the - last or write \\-
          []a] => a class is empty; write \\] for the character
          [a => a class is not closed; add the ]
          (a => a group is not closed; add the )
          a} => a stray }; write \\} for the character
          ^* => * has nothing to repeat; remove it
          (?<n>a)(?<n>b) => two groups start with (?<n>; rename one
          a\\ => it ends in a backslash; write \\\\ for the character
          """)
  void whatTheEnginesDoNotShareIsRefusedWithAdvice(String pattern, String advice) {
    assertThatThrownBy(() -> JavaRegex.translate(pattern)).hasMessage(advice);
  }

  @Test
  void aLongStringDoesNotOverflowTheStack() {
    Codec<String> codec = Checks.pattern(Scalars.strings(), "^(?:a|bc)*$", "no match");

    assertThat(codec.validate("abc".repeat(30_000))).isEmpty();
    assertThat(codec.validate("abc".repeat(30_000) + "!"))
        .containsExactly(new Violation("", "no match"));
  }
}
