package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Makes sure that no validation annotation around one {@code @Json} type or service is ignored in
 * silence.
 *
 * <p>Whatever turns an annotation into a check settles it here. At the end, every annotation in the
 * included types that nobody has settled gets a warning. So a place that nobody thought of is
 * reported too. These are no errors, because the first release built such programs.
 */
public final class ConstraintAudit {
  private final JsonTypes jsonTypes;
  private final ConstraintWarnings warnings;
  private final Usages usages;
  private final Set<Usage> settled = new HashSet<>();
  private final Set<AnnotationMirror> settledInSupertypes =
      Collections.newSetFromMap(new IdentityHashMap<>());

  /** The declarations to look through, each with the advice for what is left over on it. */
  private final Map<Element, Advice> included = new LinkedHashMap<>();

  /** Says why an annotation on a declaration is not checked, and what to do. */
  public interface Advice {
    /** Takes a type, a member or a parameter, and returns whole sentences. */
    String on(Element declaration);
  }

  /** Starts the audit of a type, which also gets the warnings about compiled classes. */
  public ConstraintAudit(TypeElement subject, JsonTypes jsonTypes) {
    this.jsonTypes = jsonTypes;
    this.warnings = new ConstraintWarnings(subject, jsonTypes);
    this.usages = new Usages(jsonTypes);
  }

  /** Includes a type and its supertypes, with their members but without nested types. */
  public void includeType(TypeElement type, Advice advice) {
    for (TypeElement each : Supertypes.lineage(type)) {
      included.putIfAbsent(each, advice);
      settleCopies(each);
      for (Element member : each.getEnclosedElements()) {
        if (!(member instanceof TypeElement)) {
          include(member, advice);
        }
      }
    }
  }

  /** Javac copies a component's annotations to several members, and the copies count as one. */
  private void settleCopies(TypeElement type) {
    for (int i = 0; i < type.getRecordComponents().size(); i++) {
      List<Element> parts = RecordParts.of(type, i, jsonTypes.environment().getTypeUtils());
      Element component = type.getRecordComponents().get(i);
      List<Usage> originals = new ArrayList<>();
      for (Element part : Stream.concat(parts.stream(), Stream.of(component)).toList()) {
        for (Usage usage : usages.on(part)) {
          if (originals.stream().anyMatch(usage::repeats)) {
            settle(usage);
          }
          originals.add(usage);
        }
      }
    }
  }

  /** Includes a member, with its parameters. */
  public void include(Element member, Advice advice) {
    included.putIfAbsent(member, advice);
    if (member instanceof ExecutableElement method) {
      method.getParameters().forEach(parameter -> included.putIfAbsent(parameter, advice));
    }
  }

  /**
   * Settles the annotations of a method that hold because of another declaration of it, which is
   * the one that is checked.
   */
  public void settleRepeats(ExecutableElement method, ExecutableElement checked) {
    settleRepeatsOn(method, checked);
    for (int i = 0; i < method.getParameters().size(); i++) {
      settleRepeatsOn(method.getParameters().get(i), checked.getParameters().get(i));
    }
  }

  private void settleRepeatsOn(Element declaration, Element checked) {
    for (Usage usage : usages.on(declaration)) {
      boolean holdsByDefault =
          usage.is("Valid")
              || (usage.is("constraints.NotNull") && !usages.isNullable(checked, usage.path()));
      if (holdsByDefault || usages.on(checked).stream().anyMatch(usage::repeats)) {
        settle(usage);
      }
    }
  }

  /** Prints the warnings. Leave it out if the type has errors, which may be their cause. */
  public void report() {
    included.forEach(
        (element, advice) -> {
          for (Usage usage : usages.on(element)) {
            warn(usage, Leftovers.reasonFor(usage, advice));
          }
          if (element instanceof TypeElement type && !jsonTypes.isSource(type)) {
            jsonTypes.classFiles().missingFrom(type).forEach(name -> warnOfMissing(type, name));
          }
        });
    warnings.print();
  }

  Usages usages() {
    return usages;
  }

  boolean isSettled(Usage usage) {
    return settled.contains(usage)
        || (usage.element() instanceof TypeElement && settledInSupertypes.contains(usage.mark()));
  }

  void settle(Usage usage) {
    settled.add(usage);
  }

  /** Javac carries the annotation in {@code extends Store<@NotBlank String>} to each use of it. */
  void settleInSupertype(AnnotationMirror mark) {
    settledInSupertypes.add(mark);
  }

  /** Settles an annotation with a warning, unless it is settled already. */
  void warn(Usage usage, String reason) {
    if (!isSettled(usage)) {
      settle(usage);
      warnings.add(usage, "%s is not checked.", reason);
    }
  }

  void warn(Element element, String text) {
    warnings.add(element, text);
  }

  void warnOfPayload(Usage usage) {
    warnings.add(
        usage,
        "The payload of %s is ignored.",
        "A Violation has only a path and a message. Remove the payload.");
  }

  private void warnOfMissing(TypeElement type, String annotation) {
    warn(
        type,
        String.format(
            "@%s in %s is not checked, as it is not on the class path. Add its jar, such as"
                + " jakarta.validation-api, as a provided dependency.",
            annotation, type.getSimpleName()));
  }
}
