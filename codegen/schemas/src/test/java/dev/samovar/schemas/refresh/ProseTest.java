package dev.samovar.schemas.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Descriptions become HTML that is safe in a Javadoc comment. */
class ProseTest {
  @Test
  void eachPartOfAFunctionHasItsOwnText(@TempDir Path folder) throws IOException {
    Inputs inputs = new Inputs(folder);
    inputs.declare(
        """
        /**
         * Pours `tea` into a {@link tea.Cup}.
         *
         * @param cups How many.
         * @returns The rest.
         * @deprecated Use a *samovar*.
         */
        export function pour(cups: number): number;
        """);
    Prose prose = Prose.load(inputs.declarations.getParent());
    assertThat(prose.html("tea.pour"))
        .hasValue("Pours <code>tea</code> into a <code>tea.Cup</code>.");
    assertThat(prose.html("tea.pour.cups")).hasValue("How many.");
    assertThat(prose.returns("tea.pour")).hasValue("The rest.");
    assertThat(prose.deprecation("tea.pour")).hasValue("Use a <em>samovar</em>.");
    assertThat(prose.html("tea.spill")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      `*://*/*`                   | <code>*://&#42;&#47;*</code>
      mail @tea                   | mail &#64;tea
      <script>pour()</script>     | &lt;script&gt;pour()&lt;/script&gt;
      [tea](javascript:pour)      | tea
      [tea](https://example.com/) | <a href="https://example.com/">tea</a>
      C:\\users                   | C:&#92;users
      """)
  void textStaysText(String markdown, String html) {
    assertThat(JavadocHtml.fromMarkdown(markdown)).isEqualTo(html);
  }
}
