package dev.samovar.dashboard.ai;

import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.model.Fallback;

/** Anthropic's Messages API. */
final class AnthropicProtocol implements Protocol {
  @Override
  public Fetch request(AiService service, Question question) {
    JsonValue format =
        JsonValue.object().put("type", "json_schema").put("schema", question.schema()).build();
    JsonValue body =
        JsonValue.object()
            .put("model", service.model())
            .put("max_tokens", MAX_TOKENS)
            .put("system", Question.INSTRUCTIONS)
            .put("messages", JsonValue.array(Protocol.message("user", question.data())))
            .put("output_config", JsonValue.object().put("format", format).build())
            .build();
    return Fetch.post(service.baseUrl() + "/messages")
        .header("anthropic-version", "2026-10-21")
        // The danger that it names is shipping one's own key to strangers. This key is the user's.
        .header("anthropic-dangerous-direct-browser-access", "true")
        .json(body.toString());
  }

  @Override
  public String answer(JsonValue reply) throws ClassifierException {
    String stop = Protocol.text(reply.get("stop_reason"));
    if (stop.equals("refusal")) {
      throw new ClassifierException(Fallback.REFUSED, "");
    }
    if (stop.equals("max_tokens") || stop.equals("model_context_window_exceeded")) {
      throw new ClassifierException(Fallback.CUT_OFF, "");
    }
    for (JsonValue block : reply.get("content").asList()) {
      // Blocks of thinking may come first.
      if (stop.equals("end_turn") && Protocol.text(block.get("type")).equals("text")) {
        return Protocol.text(block.get("text"));
      }
    }
    throw new ClassifierException(Fallback.INVALID_REPLY, "stop_reason: " + stop);
  }
}
