package dev.samovar.dashboard.ai;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.chrome.fetch.FetchException;
import dev.samovar.chrome.fetch.Response;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.dashboard.classify.Classifier;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.classify.Verdict;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import java.util.List;
import java.util.function.Consumer;

/** Asks a service about a page, again if its trouble is passing, and checks the answer. */
final class AiClassifier implements Classifier {
  private static final int ATTEMPTS = 3;
  private static final int FIRST_WAIT_MILLIS = 500;

  /** Somebody is watching a toast, so past this the built-in classifier is the better answer. */
  private static final int LONGEST_WAIT_MILLIS = 10_000;

  private final AiService service;
  private final Protocol protocol;
  private final Consumer<Outage> gaveUp;

  /** {@code gaveUp} is told of an outage that the attempts did not get past. */
  AiClassifier(AiService service, Consumer<Outage> gaveUp) {
    this.service = service;
    this.gaveUp = gaveUp;
    protocol =
        service.api() == AiService.Api.OPENAI ? new OpenAiProtocol() : new AnthropicProtocol();
  }

  @Override
  public Verdict classify(Page page, List<Project> projects) throws ClassifierException {
    Question question = new Question(page, projects);
    Fetch request = protocol.request(service, question).timeout(service.timeoutSeconds() * 1000);
    if (!service.key().isEmpty()) {
      request.header("Authorization", "Bearer " + service.key());
    }
    String reply = send(request).text();
    try {
      Answer answer = AnswerCodec.INSTANCE.parse(protocol.answer(JsonValue.parse(reply)));
      return new Verdict(
          question.projectId(answer.project()),
          answer.purpose(),
          answer.rating(),
          Filing.byAi(service.model()));
    } catch (ValidationException e) {
      throw new ClassifierException(Fallback.INVALID_REPLY, String.valueOf(e.getMessage()));
    }
  }

  private Response send(Fetch request) throws ClassifierException {
    for (int attempt = 1; ; attempt++) {
      Outage outage;
      try {
        Response response = request.send().await();
        if (response.ok()) {
          return response;
        }
        outage = Outage.of(response, service);
      } catch (FetchException e) {
        outage = Outage.of(e);
      }
      double wait = outage.waitMillis() < 0 ? FIRST_WAIT_MILLIS * attempt : outage.waitMillis();
      if (!outage.passing() || attempt == ATTEMPTS || wait > LONGEST_WAIT_MILLIS) {
        gaveUp.accept(outage);
        throw new ClassifierException(outage.reason(), outage.detail());
      }
      Async.sleep((int) wait);
    }
  }
}
