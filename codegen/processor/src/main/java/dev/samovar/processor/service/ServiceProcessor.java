package dev.samovar.processor.service;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.samovar.codec.JsonValue;
import dev.samovar.processor.json.JsonTypes;
import dev.samovar.processor.json.Supertypes;
import dev.samovar.processor.json.TypeProcessor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Filer;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/** Writes an {@code Rpc} class for each {@code @Service}, and a JSON Schema for each method. */
public final class ServiceProcessor extends TypeProcessor {
  private static final String SCHEMA_FOLDER = "META-INF/samovar/schemas/";

  /** The interface that has each simple name. */
  private final Map<String, String> owners = new HashMap<>();

  /** Called by javac. */
  public ServiceProcessor() {}

  @Override
  protected boolean wants(TypeElement type) {
    return Supertypes.lineage(type).stream().anyMatch(ServiceConstraints::isService);
  }

  @Override
  protected boolean generateIfResolved(TypeElement type, JsonTypes types) {
    Site site = new Site(type, processingEnv, types);
    if (!ServiceConstraints.isService(type)) {
      ServiceConstraints.auditImplementation(site);
      return true;
    }
    boolean resolved = isResolved(site);
    if (resolved) {
      generate(site, types);
    }
    return resolved;
  }

  private static boolean isResolved(Site site) {
    List<TypeMirror> used = new ArrayList<>(site.service.getInterfaces());
    for (ExecutableElement method : ServiceReader.methodsOf(site.service, site.elements)) {
      used.add(method.getReturnType());
      method.getParameters().forEach(parameter -> used.add(parameter.asType()));
      for (TypeMirror thrown : method.getThrownTypes()) {
        used.add(thrown);
        ElementFilter.constructorsIn(site.types.asElement(thrown).getEnclosedElements())
            .forEach(made -> made.getParameters().forEach(value -> used.add(value.asType())));
      }
    }
    return used.stream().allMatch(JsonTypes::isResolved);
  }

  private void generate(Site site, JsonTypes types) {
    Model service = new ServiceReader(site).read();
    if (service == null) {
      return;
    }
    ServiceConstraints.audit(site, service);
    TypeElement type = service.type();
    // A name that was chosen may be shared on purpose, by two versions of one service.
    String owner =
        type.getSimpleName().contentEquals(service.name())
            ? owners.putIfAbsent(service.name(), type.getQualifiedName().toString())
            : null;
    if (owner != null) {
      site.error(
          type,
          "%s is called \"%s\" in messages too. Give one of them another name, with"
              + " @Service(\"...\").",
          owner,
          service.name());
      return;
    }
    ClassName name = RpcWriter.nameOf(type);
    try {
      Filer filer = processingEnv.getFiler();
      JavaFile.builder(name.packageName(), RpcWriter.write(service, site.types))
          .skipJavaLangImports(!types.shadowsJavaLang(type))
          .build()
          .writeTo(filer);
      for (Model.Method method : service.methods()) {
        JsonValue schema = types.schemaOf(MethodSchema.template(service, method));
        String path = SCHEMA_FOLDER + type.getQualifiedName() + "." + method.name();
        try (OutputStream out =
            filer
                .createResource(StandardLocation.CLASS_OUTPUT, "", path + ".schema.json", type)
                .openOutputStream()) {
          out.write((schema.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      site.error(
          type,
          "Cannot write %s: %s. Rename any class of that name, or clean and build again.",
          name.simpleName(),
          String.valueOf(e.getMessage()));
    }
  }
}
