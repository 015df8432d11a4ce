package dev.samovar.processor.json;

import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Collects the warnings of one {@link ConstraintAudit}, and prints each at the best line. */
final class ConstraintWarnings {
  /** Starts each warning, and turns it off in {@code @SuppressWarnings}. */
  private static final String NAME = "unchecked-constraint";

  private record Warning(Element element, @Nullable AnnotationMirror mark, String text) {}

  private final JsonTypes jsonTypes;
  private final TypeElement subject;
  private final List<Warning> warnings = new ArrayList<>();

  /** The subject gets the warnings about compiled classes, which have no lines. */
  ConstraintWarnings(TypeElement subject, JsonTypes jsonTypes) {
    this.jsonTypes = jsonTypes;
    this.subject = subject;
  }

  /** Takes a text in which {@code %s} stands for the annotation and its place. */
  void add(Usage usage, String text, String reason) {
    String what = "@" + Marks.simpleNameOf(usage.mark()) + " on " + describe(usage.element());
    warnings.add(
        new Warning(usage.element(), usage.mark(), text.replace("%s", what) + " " + reason));
  }

  void add(Element element, String text) {
    warnings.add(new Warning(element, null, text));
  }

  void print() {
    for (Warning warning : warnings) {
      boolean inSource = jsonTypes.isSource(Usages.ownerOf(warning.element()));
      Element site = inSource ? withLine(warning.element()) : subject;
      String text = "[" + NAME + "] " + warning.text();
      if (!isSuppressed(site)
          && !isSuppressed(subject)
          && jsonTypes.isFirstWarning(
              Usages.ownerOf(site).getQualifiedName() + " " + site + text)) {
        // A mandatory warning is printed in spite of -nowarn, which build tools may pass.
        jsonTypes
            .environment()
            .getMessager()
            .printMessage(
                Diagnostic.Kind.MANDATORY_WARNING, text, site, inSource ? warning.mark() : null);
      }
    }
  }

  /** Javac knows no line for the members that it makes of a component, except for the field. */
  private Element withLine(Element element) {
    for (Element field : TypeGraph.fieldsOf(Usages.ownerOf(element))) {
      if (field.getSimpleName().equals(element.getSimpleName()) && !hasLine(element)) {
        return field;
      }
    }
    return element;
  }

  private boolean hasLine(Element element) {
    try {
      return Trees.instance(jsonTypes.environment()).getTree(element) != null;
    } catch (IllegalArgumentException | NoClassDefFoundError notJavac) {
      return element.getKind() != ElementKind.RECORD_COMPONENT;
    }
  }

  private static String describe(Element element) {
    Element outer = element.getEnclosingElement();
    if (element instanceof TypeElement || outer == null) {
      return element.getSimpleName().toString();
    }
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return "a constructor of " + describe(outer);
    }
    return element.getKind() == ElementKind.PARAMETER
        ? element.getSimpleName() + " of " + describe(outer)
        : describe(outer)
            + "."
            + element.getSimpleName()
            + (element instanceof ExecutableElement ? "()" : "");
  }

  private static boolean isSuppressed(@Nullable Element element) {
    if (element == null) {
      return false;
    }
    SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
    return (suppressed != null && List.of(suppressed.value()).contains(NAME))
        || isSuppressed(element.getEnclosingElement());
  }
}
