package dev.samovar.docs.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.samovar.codec.Codecs;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.TestClock;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class ClockSampleTest {
  @Test
  void aTokenExpires(TestClock clock) {
    StoredValue<String> token =
        Store.session().value("token", Codecs.STRING, "").expiringAfter(60_000);
    token.set("secret");

    clock.advance(Duration.ofMinutes(2));

    assertEquals("", token.get());
  }
}
