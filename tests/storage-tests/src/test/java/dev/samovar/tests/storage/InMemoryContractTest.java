package dev.samovar.tests.storage;

import dev.samovar.storage.WriteRefusedException;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import dev.samovar.testkit.storage.InMemoryStorage;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract on the in-memory back end. {@link ChromiumContractIT} has the same in Chromium. */
@InMemoryExtension
class InMemoryContractTest {
  static Set<String> extensionRules() {
    return Contract.ofExtension().names();
  }

  static Set<String> contentScriptRules() {
    return Contract.ofContentScript().names();
  }

  @Test
  void aWorkerThatHasOpenedNothingRefusesWithAdvice(InMemoryMessaging contexts) throws Exception {
    contexts.startWorker(() -> {});
    contexts
        .openTab("http://insecure.test/")
        .run(
            () ->
                Check.fails(
                    WriteRefusedException.class,
                    () -> Shared.COUNT.set(1),
                    "openToContentScripts()"));
  }

  @ParameterizedTest
  @MethodSource("extensionRules")
  void inAPage(String rule, InMemoryStorage storage) throws Exception {
    storage.setLatency(1);
    Contract.ofExtension().check(rule, new MemoryRaw(storage));
  }

  @ParameterizedTest
  @MethodSource("contentScriptRules")
  void inAContentScript(String rule, InMemoryStorage storage, InMemoryMessaging contexts)
      throws Exception {
    contexts.startWorker(Shared::open);
    contexts
        .openTab("http://insecure.test/")
        .run(() -> Contract.ofContentScript().check(rule, new MemoryRaw(storage)));
  }
}
