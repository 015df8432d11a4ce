package dev.samovar.dashboard.ai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.samovar.dashboard.ai.AiService.Api;
import dev.samovar.dashboard.ai.ServiceForm.Fault;
import dev.samovar.dashboard.ai.ServiceForm.Invalid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServiceFormTest {
  @ParameterizedTest
  @CsvSource({
    "https://ai.test/v1/, https://ai.test/v1, https://ai.test/*",
    "ai.test, https://ai.test/v1, https://ai.test/*",
    "HTTPS://AI.test/Api/v2/chat/completions, https://ai.test/Api/v2, https://ai.test/*",
    "https://ai.test/chat/completions, https://ai.test, https://ai.test/*",
    "https://ai.test/v1/messages, https://ai.test/v1, https://ai.test/*",
    "localhost:11434, http://localhost:11434/v1, http://localhost:11434/*",
    "http://[::1]:8080/v1, http://[::1]:8080/v1, http://[::1]:8080/*"
  })
  void readsAddressesAsPeoplePasteThem(String typed, String baseUrl, String pattern)
      throws Invalid {
    AiService service = ServiceForm.read(Api.OPENAI, typed, "tiny", "key", "30");

    assertThat(service.baseUrl()).isEqualTo(baseUrl);
    assertThat(service.hostPattern()).isEqualTo(pattern);
  }

  @Test
  void tidiesAPastedKeyAndNeverPrintsIt() throws Invalid {
    AiService service =
        ServiceForm.read(Api.OPENAI, "ai.test", " m ", " Bearer sk-1\u00a0\n", " 5");

    assertThat(service).isEqualTo(new AiService(Api.OPENAI, "https://ai.test/v1", "m", "sk-1", 5));
    assertThat(service.toString()).doesNotContain("sk-1");
  }

  @ParameterizedTest
  @CsvSource({
    "'', m, k, 30, ADDRESS",
    "javascript:alert(1), m, k, 30, ADDRESS",
    "https://ai.test/v1?key=1, m, k, 30, ADDRESS",
    "https://me:pw@ai.test/v1, m, k, 30, ADDRESS",
    "https://*/v1, m, k, 30, ADDRESS",
    "ai.test, ' ', k, 30, MODEL",
    "ai.test, m, sk-…abc, 30, KEY",
    "ai.test, m, sk 1, 30, KEY",
    "http://ai.test, m, k, 30, KEY_OVER_HTTP",
    "http://localhost.ai.test, m, k, 30, KEY_OVER_HTTP",
    "ai.test, m, k, 0, TIMEOUT",
    "ai.test, m, k, 121, TIMEOUT",
    "ai.test, m, k, 1.5, TIMEOUT"
  })
  void namesTheFieldThatIsWrong(
      String address, String model, String key, String timeout, Fault fault) {
    Invalid invalid =
        catchThrowableOfType(
            Invalid.class, () -> ServiceForm.read(Api.OPENAI, address, model, key, timeout));

    assertThat(invalid.fault).isEqualTo(fault);
  }
}
