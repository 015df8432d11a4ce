package dev.samovar.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.testkit.LoadedExtension;
import dev.samovar.testkit.Wait;

/** Halts the worker at an exact point, by taking the storage lock between two of its writes. */
record Interruption(LoadedExtension extension) {
  /**
   * Starts to look at the local area after each write; {@code condition} is JavaScript on {@code
   * json}.
   */
  static Interruption when(LoadedExtension extension, String condition) {
    // The next request is queued before the lock is let go, so no two writes follow one another.
    extension.evaluate(
        """
        () => {
          self.release = null;
          const queue = () => navigator.locks.request('$samovar/local', async () => {
            const json = self.halted = JSON.stringify(await chrome.storage.local.get());
            if (%s) await new Promise(resolve => self.release = resolve);
            else queue();
          });
          queue();
        }"""
            .formatted(condition));
    return new Interruption(extension);
  }

  void await() {
    Wait.untilEquals(true, () -> extension.evaluate("!!self.release"));
  }

  void stopWorker() {
    extension.worker().stop();
    assertThat(
            extension.evaluate("self.halted === JSON.stringify(await chrome.storage.local.get())"))
        .as("nothing was written after the halt")
        .isEqualTo(true);
    extension.evaluate("self.release()");
  }
}
