package dev.samovar.processor.service;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.samovar.codec.JsonValue;
import dev.samovar.processor.json.JsonTypes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Writes an {@code Rpc} class for each {@code @Service}, and a JSON Schema for each method. */
public final class ServiceProcessor extends AbstractProcessor {
  private static final String SCHEMA_FOLDER = "META-INF/samovar/schemas/";

  /** By name, because elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  /** The interface that has each simple name. */
  private final Map<String, String> owners = new HashMap<>();

  private @Nullable JsonTypes types;

  /** Called by javac. */
  public ServiceProcessor() {}

  /** Everything, since {@link JsonTypes} must see the sources of every round. */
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
      if (type != null) {
        Site site = new Site(type, processingEnv, types);
        if (isResolved(site)) {
          waiting.remove(name);
          generate(site, types);
        }
      }
    }
    return false;
  }

  private void collect(Collection<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (Site.find(type, Library.SERVICE) != null) {
        waiting.add(type.getQualifiedName().toString());
      }
      collect(type.getEnclosedElements());
    }
  }

  private static boolean isResolved(Site site) {
    List<TypeMirror> used = new ArrayList<>(site.service.getInterfaces());
    for (ExecutableElement method : ServiceReader.methodsOf(site)) {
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
