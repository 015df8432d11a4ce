package dev.samovar.processor.json;

import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A compile error, whose text states the fix. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private transient @Nullable Element site;

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  Refusal(String format, Object... arguments) {
    super(String.format(format, arguments));
  }

  /** Places the error, unless it has a more exact place already. */
  Refusal at(Element element) {
    if (site == null) {
      site = element;
    }
    return this;
  }

  void report(Messager messager) {
    messager.printMessage(Diagnostic.Kind.ERROR, getMessage(), site);
  }
}
