package dev.samovar.dashboard.ai;

import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.codec.JsonValue;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.text.Urls;

/** Chat completions, as OpenAI, Ollama, llama.cpp and many others serve them. */
final class OpenAiProtocol implements Protocol {
  @Override
  public Fetch request(AiService service, Question question) {
    JsonValue schema =
        JsonValue.object()
            .put("name", "filing")
            .put("strict", true)
            .put("schema", question.schema())
            .build();
    JsonValue body =
        JsonValue.object()
            .put("model", service.model())
            .put(
                "messages",
                JsonValue.array(
                    Protocol.message("system", Question.INSTRUCTIONS),
                    Protocol.message("user", question.data())))
            .put(
                "response_format",
                JsonValue.object().put("type", "json_schema").put("json_schema", schema).build())
            .put(tokenLimit(Urls.host(service.baseUrl())), MAX_TOKENS)
            .build();
    return Fetch.post(service.baseUrl() + "/chat/completions").json(body.toString());
  }

  /** OpenAI's reasoning models refuse the old name, and Ollama knows no other. */
  static String tokenLimit(String host) {
    return host.endsWith(".openai.com") || host.endsWith(".azure.com")
        ? "max_completion_tokens"
        : "max_tokens";
  }

  @Override
  public String answer(JsonValue reply) throws ClassifierException {
    JsonValue choice = reply.get("choices").get(0);
    String refusal = Protocol.text(choice.get("message").get("refusal"));
    String finish = Protocol.text(choice.get("finish_reason"));
    if (!refusal.isEmpty() || finish.equals("content_filter")) {
      throw new ClassifierException(Fallback.REFUSED, refusal);
    }
    if (finish.equals("length")) {
      throw new ClassifierException(Fallback.CUT_OFF, "");
    }
    return Protocol.text(choice.get("message").get("content"));
  }
}
