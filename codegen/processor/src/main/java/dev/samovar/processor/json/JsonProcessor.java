package dev.samovar.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Writes a codec and a JSON Schema for each {@code @Json} type. */
public final class JsonProcessor extends AbstractProcessor {
  private static final String SCHEMA_FOLDER = "META-INF/samovar/schemas/";

  /** By name, because elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private @Nullable JsonTypes types;

  /** Called by javac. */
  public JsonProcessor() {}

  /**
   * Everything, since a record of a sealed interface may be recompiled alone, with no annotation.
   */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (types == null) {
      types = new JsonTypes(processingEnv);
    }
    types.startRound(round);
    collect(round.getRootElements());
    for (String name : List.copyOf(waiting)) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      // A type that is never resolved needs no word from us: javac names the missing symbol.
      if (type != null && JsonTypes.isResolved(type.asType())) {
        waiting.remove(name);
        generate(type, types);
      }
    }
    return false;
  }

  private void collect(Collection<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (JsonTypeNames.settings(type) != null) {
        waiting.add(type.getQualifiedName().toString());
      }
      collect(type.getEnclosedElements());
    }
  }

  private void generate(TypeElement type, JsonTypes types) {
    List<Refusal> refusals = new ArrayList<>();
    Declaration declaration = types.declarations().read(type, refusals);
    if (declaration != null) {
      try {
        refuseTakenName(type, types);
        if (declaration instanceof Declaration.OfRecord record) {
          refusals.addAll(Defaults.check(record, types));
        }
        JsonValue schema = types.schemaOf(Templates.ofDeclared(type));
        if (refusals.isEmpty()) {
          write(type, declaration, schema, types);
        }
      } catch (Refusal refusal) {
        refusals.add(refusal.at(type));
      }
    }
    refusals.forEach(refusal -> refusal.report(processingEnv.getMessager()));
  }

  private void refuseTakenName(TypeElement type, JsonTypes types) throws Refusal {
    ClassName name = JsonTypeNames.codecOf(type);
    TypeElement existing = processingEnv.getElementUtils().getTypeElement(name.canonicalName());
    if (existing != null && types.isSource(existing) && types.compiledTemplate(type) == null) {
      throw new Refusal(
          "@Json would generate %s, but that class exists. Rename it.", name.simpleName());
    }
  }

  private void write(TypeElement type, Declaration declaration, JsonValue schema, JsonTypes types)
      throws Refusal {
    Filer filer = processingEnv.getFiler();
    String resource = SCHEMA_FOLDER + type.getQualifiedName() + ".schema.json";
    try {
      JavaFile.builder(
              JsonTypeNames.codecOf(type).packageName(),
              new CodecWriter(type, declaration, schema).write())
          .skipJavaLangImports(!types.shadowsJavaLang(type))
          .build()
          .writeTo(filer);
      try (OutputStream out =
          filer
              .createResource(StandardLocation.CLASS_OUTPUT, "", resource, type)
              .openOutputStream()) {
        out.write((schema.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new Refusal(
          "Cannot write the codec of %s: %s. If it is left from an earlier build, clean and build"
              + " again.",
          type.getSimpleName(), String.valueOf(e.getMessage()));
    }
  }
}
