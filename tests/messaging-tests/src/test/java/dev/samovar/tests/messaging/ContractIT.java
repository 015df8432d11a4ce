package dev.samovar.tests.messaging;

import dev.samovar.testkit.BrowserTest;
import dev.samovar.testkit.LoadedExtension;
import org.junit.jupiter.api.BeforeEach;

/** The contract in Chromium. */
@BrowserTest(
    sharedBrowser = true,
    // Otherwise each tab starts two processes: its own, and a spare for the next.
    browserArguments = "--disable-features=SpareRendererForSitePerProcess",
    otherExtensions = {"src/test/extensions/friend", "src/test/extensions/stranger"})
class ContractIT
    implements RouteContract,
        ErrorContract,
        AccessContract,
        TopicContract,
        StuckHandlerContract,
        EnduranceContract {
  private BrowserStage stage;

  @BeforeEach
  void reset(LoadedExtension extension) {
    stage = new BrowserStage(extension);
    stage.reset();
  }

  @Override
  public Stage stage() {
    return stage;
  }
}
