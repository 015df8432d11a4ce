package dev.samovar.processor.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.samovar.codec.JsonValue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Writes a codec and a JSON Schema for each {@code @Json} type. */
public final class JsonProcessor extends TypeProcessor {
  private static final String SCHEMA_FOLDER = "META-INF/samovar/schemas/";

  /** Called by javac. */
  public JsonProcessor() {}

  @Override
  protected boolean wants(TypeElement type) {
    return JsonTypeNames.settings(type) != null;
  }

  @Override
  protected boolean generateIfResolved(TypeElement type, JsonTypes types) {
    boolean resolved = JsonTypes.isResolved(type.asType());
    if (resolved) {
      generate(type, types);
    }
    return resolved;
  }

  private void generate(TypeElement type, JsonTypes types) {
    List<Refusal> refusals = new ArrayList<>();
    ConstraintAudit audit = new ConstraintAudit(type, types);
    Declaration declaration = new Declarations(types, audit).read(type, refusals);
    if (declaration != null) {
      try {
        refuseTakenName(type, types);
        if (declaration instanceof Declaration.OfRecord record) {
          refusals.addAll(Defaults.check(record, types, audit));
        }
        JsonValue schema = types.schemaOf(Templates.ofDeclared(type));
        if (refusals.isEmpty()) {
          write(type, declaration, schema, types);
          audit.report();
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
