package dev.samovar.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The contract in a minified service worker, and what only a page can show. */
@BrowserTest(sharedBrowser = true)
class CoreIT extends CoreContract {
  private LoadedExtension extension;

  @BeforeEach
  void keep(LoadedExtension loaded) {
    extension = loaded;
  }

  @Override
  String run(String scenario, String serverUrl) {
    return (String)
        extension.worker().evaluate("args => scenario(...args)", List.of(scenario, serverUrl));
  }

  @Test
  void aListenerFiredFromInsideAFibreStartsAtOnceAndMayAwait() {
    assertThat(inPage("click")).isEqualTo("click begins | after click() | click ends | closed");
  }

  @Test
  void nativePromisesKeepTheirValuesAndErrors() {
    assertThat(inPage("native promises").split(" \\| "))
        .satisfiesExactly(
            value -> assertThat(value).isEqualTo("tea"),
            undefinedIsNull -> assertThat(undefinedIsNull).isEqualTo("true"),
            error -> assertThat(error).endsWith("TypeError: too hot"),
            text -> assertThat(text).endsWith("plain text"));
  }

  @Test
  void anEscapedExceptionReachesTheConsoleAndOtherListenersGoOn() {
    assertThat(inPage("throwing listener")).isEqualTo("second listener ran");
    assertThat(
            extension.console().expectError("java.lang.IllegalStateException: the kettle is dry"))
        .contains("java.io.IOException: no water");
  }

  @Test
  void aFailureThatNobodyAwaitsReachesTheConsole() {
    inPage("forgotten promise");
    assertThat(extension.console().expectError("nobody awaits me"))
        .contains("java.lang.IllegalArgumentException");
  }

  private String inPage(String scenario) {
    Page page = extension.openPage("options.html");
    return (String) page.evaluate("name => scenario(name, '')", scenario);
  }
}
