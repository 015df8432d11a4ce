package dev.samovar.processor.json;

import com.palantir.javapoet.CodeBlock;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Getters;
import dev.samovar.codec.internal.WaivableChecks;
import dev.samovar.processor.json.Shape.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Deals with the annotations at one position of a type that {@link Constraints} has not seen: those
 * from getters, interfaces and the like.
 *
 * <p>The first release ignored them. Its programs must still build and their data must still open,
 * so a misuse is a warning and not an error, and the checks are waived for stored data.
 */
final class WaivableConstraints {
  static final CodeBlock ANYTHING = CodeBlock.of("$T.anything()", Getters.class);

  private final Placement place;
  private final ConstraintAudit audit;
  private final String typeName;

  /** The texts of the constraints that are checked, so that one said twice is checked once. */
  private final Set<String> checked = new HashSet<>();

  private boolean ownNullable;
  private boolean mayBeNull;
  private boolean cascades;
  private Shape checks;
  private @Nullable String nullMessage;

  private WaivableConstraints(Shape shape, TypeMirror type, Placement place) {
    this.place = place;
    this.audit = place.audit();
    this.typeName = JsonTypeNames.describe(type);
    this.checks = new Shape(ANYTHING, Templates.ANY, shape.kind());
  }

  /** Adds to the shape of a value that is encoded, which has the given annotations already. */
  static Shape addToEncoded(Shape shape, TypeMirror type, Marks applied, Placement place) {
    WaivableConstraints constraints = new WaivableConstraints(shape, type, place);
    for (AnnotationMirror mark : applied.all()) {
      if (Constraints.isConstraint(mark)) {
        constraints.checked.add(Marks.textOf(mark));
        place.audit().settleInSupertype(mark);
      }
    }
    constraints.ownNullable = applied.isNullable();
    constraints.mayBeNull = applied.isNullable() || type.getKind() == TypeKind.TYPEVAR;
    constraints.cascades = shape.kind() != Kind.OWN_CODEC;
    return constraints.addTo(shape);
  }

  /** Adds to the view of a getter's result. With nothing to add, returns the same view. */
  static Shape addToView(Shape view, TypeMirror type, Placement place) {
    WaivableConstraints constraints = new WaivableConstraints(view, type, place);
    constraints.mayBeNull = !type.getKind().isPrimitive();
    return constraints.addTo(view);
  }

  /** Warns of {@code Optional<@NotNull T>}, by which Jakarta refuses an empty one. */
  static void warnOfNotNullInOptional(Placement content) {
    for (Placement.Entry entry : content.here()) {
      if (entry.usage().is("constraints.NotNull")) {
        content
            .audit()
            .warn(
                entry.usage(), "An Optional may always be empty. Use its content's type instead.");
      }
    }
  }

  private Shape addTo(Shape shape) {
    place.here().forEach(this::take);
    CodeBlock codec = shape.codec();
    JsonValue template = shape.template();
    if (!checks.codec().equals(ANYTHING)) {
      codec = CodeBlock.of("$T.add($Z$L,$W$L)", WaivableChecks.class, codec, checks.codec());
      // Of the keywords that constraints use, only "const" would refuse null.
      boolean spareNull = shape.optional() && shape.kind() == Kind.BOOLEAN;
      JsonValue keywords = spareNull ? Templates.orNull(checks.template()) : checks.template();
      template = Templates.withWaivable(template, keywords);
    }
    if (nullMessage != null) {
      codec = CodeBlock.of("$T.notNull($Z$L,$W$S)", WaivableChecks.class, codec, nullMessage);
      template = mayBeNull ? Templates.withoutNull(template) : template;
    }
    return new Shape(codec, template, shape.kind(), shape.optional());
  }

  private void take(Placement.Entry entry) {
    Usage usage = entry.usage();
    if (audit.isSettled(usage)) {
      return;
    }
    if (usage.is("Valid")) {
      if (cascades) {
        audit.settle(usage);
      } else {
        audit.warn(
            usage, "Only what a generated codec encodes is validated. Check it in your own code.");
      }
    } else if (Constraints.isSupported(usage.mark())) {
      try {
        constrain(entry);
        audit.settle(usage);
      } catch (Refusal refusal) {
        audit.warn(usage, Objects.requireNonNull(refusal.getMessage()));
      }
    }
  }

  private void constrain(Placement.Entry entry) throws Refusal {
    Usage usage = entry.usage();
    AnnotationMirror mark = usage.mark();
    boolean notNull = usage.is("constraints.NotNull");
    boolean besideNullable =
        audit.usages().isNullable(usage.element(), usage.path())
            || (ownNullable && !entry.inherited());
    if (notNull && besideNullable) {
      throw new Refusal("It contradicts @Nullable. Remove one of them.");
    }
    if (!checked.contains(usage.text())) {
      checks = Constraints.apply(checks, typeName, mark);
      checked.add(usage.text());
    }
    String standard = Constraints.messageForNull(mark);
    String own = Constraints.ownMessage(mark);
    if (notNull && own != null) {
      nullMessage = own;
    } else if (standard != null && mayBeNull && !besideNullable && nullMessage == null) {
      nullMessage = own == null ? standard : own;
    }
    if (Marks.written(mark, "payload") instanceof List<?> payload && !payload.isEmpty()) {
      audit.warnOfPayload(usage);
    }
  }
}
