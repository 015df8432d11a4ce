package dev.samovar.dashboard.ai;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Limits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/**
 * The service that the user has set up.
 *
 * @param baseUrl what stands before the endpoint's own path, with no closing slash
 * @param key empty for a server that needs none
 */
@Json
record AiService(
    Api api,
    @NotBlank String baseUrl,
    @NotBlank @Size(max = Limits.NAME) String model,
    String key,
    @Min(1) @Max(AiService.MAX_TIMEOUT) int timeoutSeconds) {
  static final int MAX_TIMEOUT = 120;

  /** The dialect that a service speaks. */
  enum Api {
    OPENAI,
    ANTHROPIC
  }

  /** What the form offers for a dialect. */
  static AiService suggested(Api api) {
    return api == Api.OPENAI
        ? new AiService(api, "https://api.openai.com/v1", "gpt-5.4-mini", "", 30)
        : new AiService(api, "https://api.anthropic.com/v1", "claude-haiku-5-5", "", 30);
  }

  /** The match pattern of the one host that the extension must be allowed to reach. */
  String hostPattern() {
    int path = baseUrl.indexOf('/', "https://".length());
    return (path < 0 ? baseUrl : baseUrl.substring(0, path)) + "/*";
  }

  /** Leaves the key out, so that it cannot reach a log. */
  @Override
  public String toString() {
    return model + " at " + baseUrl;
  }
}
