package dev.samovar.dashboard.ai;

import dev.samovar.chrome.Chrome;
import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.ai.AiService.Api;
import dev.samovar.dashboard.classify.ClassifierException;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Limits;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.text.Urls;
import dev.samovar.dashboard.ui.Choice;
import dev.samovar.dashboard.ui.Controls;
import dev.samovar.dashboard.ui.El;
import dev.samovar.dashboard.ui.Failures.BadInput;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.dashboard.ui.StatusLine;
import dev.samovar.storage.AccessLevel;
import dev.samovar.storage.Store;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options page's choice of classifier. A service is saved only once it has answered. */
public final class ClassifierSection {
  private final Choice<Kind> kind =
      new Choice<>(Messages.aiKind(), List.of(Kind.values()), ClassifierSection::label);
  private final El about = Controls.hint("");
  private final El address = Controls.textInput("", Urls.MAX_LENGTH).attr("spellcheck", "false");
  private final El model = Controls.textInput("", Limits.NAME).attr("spellcheck", "false");
  private final El key = Controls.input("password");
  private final El timeout = Controls.textInput("", 3).attr("inputmode", "numeric");
  private final El fields = El.of("div", "stack");
  private final El submit = Controls.submit("");
  private final StatusLine status = new StatusLine();
  private @Nullable AiService saved = AiTables.SERVICE.get().orElse(null);

  private enum Kind {
    BUILT_IN,
    OPENAI,
    ANTHROPIC
  }

  private ClassifierSection() {}

  /** Makes the section. It awaits. */
  public static El create() {
    return new ClassifierSection().form();
  }

  private El form() {
    fields.add(
        Controls.field(Messages.aiAddress(), address, Messages.aiAddressHint()),
        Controls.field(Messages.aiKey(), key, Messages.aiKeyHint()),
        El.of("div", "columns")
            .add(
                Controls.field(Messages.aiModel(), model),
                Controls.field(Messages.aiTimeout(), timeout)));
    if (saved == null) {
      kind.value(Kind.BUILT_IN);
    } else {
      kind.value(saved.api() == Api.OPENAI ? Kind.OPENAI : Kind.ANTHROPIC);
    }
    kind.onChange(this::showChosen);
    showChosen();
    return Controls.form(() -> status.attempt(this::save))
        .add(kind.element(), about, fields, Controls.row(submit), status.element());
  }

  private @Nullable Api chosen() {
    return switch (kind.value()) {
      case BUILT_IN -> null;
      case OPENAI -> Api.OPENAI;
      case ANTHROPIC -> Api.ANTHROPIC;
    };
  }

  private void showChosen() {
    Api api = chosen();
    status.clear();
    fields.shown(api != null);
    about.text(api == null ? Messages.aiBuiltInAbout() : Messages.aiServiceAbout());
    submit.text(api == null ? Messages.aiUseBuiltIn() : Messages.aiTestAndSave());
    submit.shown(api != null || saved != null);
    if (api != null) {
      // One service's key is never offered to another.
      fill(saved != null && saved.api() == api ? saved : AiService.suggested(api));
    }
  }

  private void fill(AiService service) {
    address.value(service.baseUrl());
    model.value(service.model());
    key.value(service.key());
    timeout.value("" + service.timeoutSeconds());
  }

  private void save() throws BadInput {
    Api api = chosen();
    if (api == null) {
      replace(null);
      status.success(Messages.aiBuiltInSaved());
      return;
    }
    AiService service = typed(api);
    // Before any other await, which would lose the click that the prompt needs.
    if (!Chrome.permissions().request(Ai.access(service)).await()) {
      throw new BadInput(Messages.aiDenied(Urls.host(service.baseUrl())));
    }
    test(service);
    replace(service);
    fill(service);
    status.success(Messages.aiSaved(service.model()));
  }

  private AiService typed(Api api) throws BadInput {
    try {
      return ServiceForm.read(api, address.value(), model.value(), key.value(), timeout.value());
    } catch (ServiceForm.Invalid e) {
      throw switch (e.fault) {
        case ADDRESS -> at(address, Messages.aiBadAddress());
        case MODEL -> at(model, Messages.aiBadModel());
        case KEY -> at(key, Messages.aiBadKey());
        case KEY_OVER_HTTP -> at(address, Messages.aiKeyOverHttp());
        case TIMEOUT -> at(timeout, Messages.aiBadTimeout("" + AiService.MAX_TIMEOUT));
      };
    }
  }

  private static BadInput at(El control, String message) {
    control.focus();
    return new BadInput(message);
  }

  /** Makes the real request, since a server may allow a GET that carries no Origin header. */
  private void test(AiService service) throws BadInput {
    status.info(Messages.aiTesting());
    Page page = new Page("How to brew black tea", "https://example.com/tea", "", "");
    try {
      new AiClassifier(service, outage -> {})
          .classify(page, List.of(Project.named("Tea timer", Colour.GREEN)));
    } catch (ClassifierException e) {
      giveUpAccess(service, saved);
      boolean ollama = e.reason() == Fallback.FORBIDDEN && service.key().isEmpty();
      String detail =
          ollama ? Messages.aiOllama(Chrome.runtime().id()) : String.valueOf(e.getMessage());
      throw new BadInput(Messages.aiTestFailed(Labels.fallback(e.reason()), detail));
    }
  }

  private void replace(@Nullable AiService service) {
    Store.local().setAccessLevel(AccessLevel.TRUSTED_CONTEXTS);
    Optional<AiService> before = AiTables.SERVICE.get();
    AiTables.SERVICE.set(Optional.ofNullable(service));
    AiTables.PAUSE.remove();
    saved = service;
    if (before.isPresent()) {
      giveUpAccess(before.get(), service);
    }
  }

  private static void giveUpAccess(AiService unused, @Nullable AiService used) {
    if (used == null || !used.hostPattern().equals(unused.hostPattern())) {
      Chrome.permissions().remove(Ai.access(unused)).await();
    }
  }

  private static String label(Kind kind) {
    return switch (kind) {
      case BUILT_IN -> Messages.aiBuiltIn();
      case OPENAI -> Messages.aiOpenAi();
      case ANTHROPIC -> "Anthropic";
    };
  }
}
