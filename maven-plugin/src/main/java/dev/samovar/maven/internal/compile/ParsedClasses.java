package dev.samovar.maven.internal.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.RenamingClassHolderSource;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;

/**
 * Classes in TeaVM's form, shared by all entry points, modules and rebuilds in this JVM. TeaVM
 * copies a class before changing it, and a class is parsed again when its file changes.
 */
final class ParsedClasses {
  private record Parsed(@Nullable ClassReader type, Map<String, String> digests) {}

  private static final Map<String, Parsed> CACHE = new HashMap<>();
  private static final ReferenceCache REFERENCES = new ReferenceCache();

  private ParsedClasses() {}

  /** Returns the classes of a class path, noting in {@code reads} the files behind each. */
  static ClassReaderSource source(
      ClassPath classPath, SubstituteClassNameMapping mapping, RecordedReads reads) {
    Map<String, Parsed> checked = new HashMap<>();
    return name ->
        checked
            .computeIfAbsent(
                name,
                unused -> {
                  Parsed parsed = get(name, classPath, mapping);
                  reads.digests().putAll(parsed.digests());
                  return parsed;
                })
            .type();
  }

  private static synchronized Parsed get(
      String name, ClassPath classPath, SubstituteClassNameMapping mapping) {
    Parsed parsed = CACHE.get(name);
    if (parsed == null || !classPath.matches(parsed.digests())) {
      parsed = parse(name, classPath, mapping);
      CACHE.put(name, parsed);
    }
    return parsed;
  }

  private static Parsed parse(
      String name, ClassPath classPath, SubstituteClassNameMapping mapping) {
    RecordedReads reads = new RecordedReads(classPath);
    ClassHolderSource bytecode = new ResourceBytecodeClassHolderSource(reads, REFERENCES);
    // Renaming asks for a JDK class three times.
    Map<String, Optional<ClassHolder>> once = new HashMap<>();
    ClassHolderSource memo =
        file ->
            once.computeIfAbsent(file, key -> Optional.ofNullable(bytecode.get(key))).orElse(null);
    ClassHolderSource renamed = new RenamingClassHolderSource(reads, REFERENCES, memo, mapping);
    return new Parsed(PreOptimizingClassHolderSource.optimize(renamed, name), reads.digests());
  }
}
