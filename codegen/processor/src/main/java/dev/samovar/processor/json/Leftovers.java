package dev.samovar.processor.json;

import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Says why a validation annotation has not become a check, and what to write instead. */
final class Leftovers {
  private Leftovers() {}

  /** The reason is in the annotation itself if it works nowhere, and otherwise in its place. */
  static String reasonFor(Usage usage, ConstraintAudit.Advice advice) {
    String name = Marks.nameOf(usage.mark());
    if (name.startsWith("javax.")) {
      return "It is from javax.validation. Import " + name.replaceFirst("javax", "jakarta") + ".";
    }
    if (usage.is("GroupSequence") || usage.is("groups.ConvertGroup")) {
      return "There are no groups: every constraint is always checked. Remove it.";
    }
    if (!Constraints.isSupported(usage.mark()) && !usage.is("Valid")) {
      if (Constraints.isConstraint(usage.mark())) {
        return "No ConstraintValidator runs in an extension. Use supported constraints, or state"
            + " the rule in a record's getter with @AssertTrue.";
      }
      return Usages.isJakartas(name)
          ? "It means nothing to a codec. Remove it."
          : "The constraints on its declaration do not carry over. Write them here.";
    }
    if (usage.path().contains(Usage.NO_VALUE)) {
      return "No value stands in a bound, a supertype or the like. Move it to where the type is"
          + " used.";
    }
    return advice.on(usage.element());
  }

  static String inRecord(Element declaration) {
    if (declaration instanceof TypeElement) {
      return "A whole type is not checked. State the rule in a getter with @AssertTrue.";
    }
    if (declaration.getModifiers().contains(Modifier.STATIC)) {
      return "A static member is no part of a value. Remove the annotation.";
    }
    if (declaration instanceof ExecutableElement method
        && method.getKind() == ElementKind.METHOD
        && method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID) {
      return method.getModifiers().contains(Modifier.PRIVATE)
          ? "Generated code cannot call a private method. Remove private."
          : outOfSight();
    }
    return declaration.getKind() == ElementKind.FIELD
            || declaration.getKind() == ElementKind.RECORD_COMPONENT
        ? outOfSight()
        : "Codecs check values, not calls. Move it to a component or a getter, or check it in the"
            + " body.";
  }

  static String inEnum(Element declaration) {
    return "Only the name of an enum's constant is encoded. Check it in the enum's constructor.";
  }

  static String withOwnCodec(Element declaration) {
    return "The type has a codec of its own, by @Json.With. Check it in that codec.";
  }

  private static String outOfSight() {
    return "No generated codec reaches that type argument. Check it in your own code.";
  }
}
