package dev.samovar.maven.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompilerPoolTest {
  @ParameterizedTest(name = "{0} processors, {1} MB and {2} scripts: {3}")
  @CsvSource({
    "1, 4096, 20, 1",
    "2, 4096, 0, 1",
    "2, 4096, 4, 1",
    "2, 4096, 5, 2",
    "2, 4096, 20, 2",
    "4, 4096, 3, 2",
    "64, 4096, 20, 4",
    "64, 1024, 20, 2",
    "64, 128, 20, 1"
  })
  void compilersAreStartedWhereProcessorsMemoryAndWorkAllow(
      int processors, long heapMegabytes, int scripts, int compilers) {
    assertThat(new CompilerPool(processors, heapMegabytes << 20).threadsFor(scripts))
        .isEqualTo(compilers);
  }
}
