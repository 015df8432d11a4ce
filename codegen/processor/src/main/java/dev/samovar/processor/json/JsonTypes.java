package dev.samovar.processor.json;

import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.SchemaTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds the codec and schema for any use of a type. Other processors start here. */
public final class JsonTypes {
  private final ProcessingEnvironment environment;
  private final Set<String> sources = new HashSet<>();
  private final Map<String, JsonValue> templates = new HashMap<>();
  private final Set<String> warnings = new HashSet<>();
  private final ClassFiles classFiles;

  /** Makes one for a processor's whole run. */
  public JsonTypes(ProcessingEnvironment environment) {
    this.environment = environment;
    this.classFiles = new ClassFiles(environment);
  }

  /** Notes which types are being compiled. Call it at the start of each round. */
  public void startRound(RoundEnvironment round) {
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(type.getQualifiedName().toString());
    }
  }

  /** Whether all that a type's codec depends on exists yet; if not, wait for the next round. */
  public static boolean isResolved(TypeMirror type) {
    return TypeGraph.isResolved(type);
  }

  /**
   * Works out the codec for a type, or reports a compile error.
   *
   * @param site the parameter, or the method whose result this is: its annotations count as
   *     constraints, and it is where an error goes
   */
  public Optional<JsonType> resolve(TypeMirror type, Element site, ConstraintAudit audit) {
    return resolve(type, site, new Placement(audit).withOwn(site));
  }

  /** As {@link #resolve}, for the one type argument of the site's type. */
  public Optional<JsonType> resolveContent(
      TypeMirror content, Element site, ConstraintAudit audit) {
    return resolve(content, site, new Placement(audit).withOwn(site).intoWrapper());
  }

  private Optional<JsonType> resolve(TypeMirror type, Element site, Placement place) {
    try {
      Shape shape = new Shapes(this, site).of(type, site.getAnnotationMirrors(), place);
      return Optional.of(
          new JsonType(
              shape.codec(), shape.template(), schemaOf(shape.template()), shape.optional()));
    } catch (Refusal refusal) {
      refusal.at(site).report(environment.getMessager());
      return Optional.empty();
    }
  }

  /** Makes one self-contained schema of a document that has {@link JsonType#template}s in it. */
  public JsonValue schemaOf(JsonValue template) {
    return new SchemaLinker(this::templateOf, false).link(template);
  }

  /** As {@link #schemaOf}, without the constraints that are waived for stored data. */
  JsonValue schemaForStoredData(JsonValue template) {
    return new SchemaLinker(this::templateOf, true).link(template);
  }

  /** Whether code generated beside the type must import from {@code java.lang} to be sure of it. */
  public boolean shadowsJavaLang(TypeElement type) {
    Elements elements = environment.getElementUtils();
    return elements.getPackageOf(type).getEnclosedElements().stream()
        .anyMatch(
            sibling -> elements.getTypeElement("java.lang." + sibling.getSimpleName()) != null);
  }

  ProcessingEnvironment environment() {
    return environment;
  }

  ClassFiles classFiles() {
    return classFiles;
  }

  /** Keeps an interface or an enum from getting the same warning for each type that uses it. */
  boolean isFirstWarning(String placeAndText) {
    return warnings.add(placeAndText);
  }

  /** Whether the type is being compiled, as opposed to read from a class file. */
  public boolean isSource(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? isSource(outer)
        : sources.contains(type.getQualifiedName().toString());
  }

  /** Returns what the processor left on a type's codec when it compiled the type, if it did. */
  @Nullable SchemaTemplate compiledTemplate(TypeElement type) {
    TypeElement codec =
        environment.getElementUtils().getTypeElement(JsonTypeNames.codecOf(type).canonicalName());
    return codec == null ? null : codec.getAnnotation(SchemaTemplate.class);
  }

  private JsonValue templateOf(String typeName) {
    return templates.computeIfAbsent(typeName, this::findTemplate);
  }

  /** A type with errors allows anything here; the errors are reported on the type itself. */
  private JsonValue findTemplate(String typeName) {
    TypeElement type = environment.getElementUtils().getTypeElement(typeName);
    if (type == null) {
      return Templates.ANY;
    }
    if (isSource(type)) {
      Declaration declaration =
          new Declarations(this, new ConstraintAudit(type, this)).read(type, new ArrayList<>());
      return declaration == null ? Templates.ANY : declaration.template();
    }
    SchemaTemplate compiled = compiledTemplate(type);
    return compiled == null ? Templates.ANY : JsonValue.parse(String.join("", compiled.value()));
  }
}
