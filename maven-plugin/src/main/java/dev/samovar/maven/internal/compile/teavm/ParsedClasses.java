package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.ClassPath;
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
 * Classes in TeaVM's form, which one compiler keeps from one compilation to the next. TeaVM copies
 * a class before changing it, and a class is parsed again when its file changes.
 */
final class ParsedClasses {
  private record Parsed(@Nullable ClassReader type, Map<String, String> digests) {}

  /** A large extension reaches a few thousand classes. */
  private static final int MOST_PARSES = 20_000;

  private final Map<String, Parsed> cache = new HashMap<>();
  private final ReferenceCache references = new ReferenceCache();
  private final Map<String, String> policyDigests;
  private int parses;

  /**
   * Starts with no classes.
   *
   * @param policyDigests the files behind TeaVM's substitution policies. These choose the file that
   *     stands for a class, such as {@code TString} for {@code String}, and a library may add one.
   */
  ParsedClasses(Map<String, String> policyDigests) {
    this.policyDigests = policyDigests;
  }

  /**
   * Returns whether a compilation with these policies should use these classes. Names and deleted
   * classes are never forgotten one by one, so a long session starts afresh from time to time.
   */
  boolean suits(Map<String, String> policyDigests) {
    return parses < MOST_PARSES && this.policyDigests.equals(policyDigests);
  }

  /** Returns the classes of a class path, noting in {@code reads} the files behind each. */
  ClassReaderSource source(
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

  private Parsed get(String name, ClassPath classPath, SubstituteClassNameMapping mapping) {
    Parsed parsed = cache.get(name);
    if (parsed == null || !classPath.matches(parsed.digests())) {
      parsed = parse(name, classPath, mapping);
      cache.put(name, parsed);
      parses++;
    }
    return parsed;
  }

  private Parsed parse(String name, ClassPath classPath, SubstituteClassNameMapping mapping) {
    RecordedReads reads = new RecordedReads(classPath);
    ClassHolderSource bytecode = new ResourceBytecodeClassHolderSource(reads, references);
    // Renaming asks for a JDK class three times.
    Map<String, Optional<ClassHolder>> once = new HashMap<>();
    ClassHolderSource memo =
        file ->
            once.computeIfAbsent(file, key -> Optional.ofNullable(bytecode.get(key))).orElse(null);
    ClassHolderSource renamed = new RenamingClassHolderSource(reads, references, memo, mapping);
    return new Parsed(PreOptimizingClassHolderSource.optimize(renamed, name), reads.digests());
  }
}
