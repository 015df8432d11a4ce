package dev.samovar.processor.json;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Hands each wanted type to a generator, round after round, until all that it refers to exists. */
public abstract class TypeProcessor extends AbstractProcessor {
  /** By name, because elements do not outlive their round. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private @Nullable JsonTypes types;

  /** Called by javac, through a subclass. */
  protected TypeProcessor() {}

  /** Returns whether something is to be generated for the type. */
  protected abstract boolean wants(TypeElement type);

  /** Generates or reports errors, or returns false to be asked again in the next round. */
  protected abstract boolean generateIfResolved(TypeElement type, JsonTypes types);

  /**
   * Everything, since a record of a sealed interface may be recompiled alone, with no annotation.
   */
  @Override
  public final Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public final SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public final boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (types == null) {
      types = new JsonTypes(processingEnv);
    }
    types.startRound(round);
    collect(round.getRootElements());
    for (String name : List.copyOf(waiting)) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      // A type that is never resolved needs no word from us: javac names the missing symbol.
      if (type != null && generateIfResolved(type, types)) {
        waiting.remove(name);
      }
    }
    return false;
  }

  private void collect(Collection<? extends Element> elements) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      if (wants(type)) {
        waiting.add(type.getQualifiedName().toString());
      }
      collect(type.getEnclosedElements());
    }
  }
}
