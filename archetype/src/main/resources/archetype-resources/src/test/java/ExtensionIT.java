package $package;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import org.junit.jupiter.api.Test;

@BrowserTest
class ExtensionIT {
  @Test
  void anArticleIsTimedAndCounted(LoadedExtension extension) {
    String html = "<article>" + "word ".repeat(700) + "</article>";
    Page article = extension.openTab(extension.web().impersonate("https://news.test/", html));
    assertThat(article.getByText("4 min read")).isVisible();

    Page popup = extension.openPopup();
    assertThat(popup.locator("#minutes")).hasText("4");

    popup.getByText("Start again").click();
    assertThat(popup.locator("#minutes")).hasText("0");
  }
}
