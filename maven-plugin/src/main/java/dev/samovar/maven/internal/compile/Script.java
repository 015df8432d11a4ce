package dev.samovar.maven.internal.compile;

import dev.samovar.maven.internal.check.CodeFacts;
import dev.samovar.maven.internal.size.Weight;
import java.util.List;

/**
 * A compiled entry point.
 *
 * @param sourceMap empty outside {@link Mode#DEV}; it names sources but does not hold them
 */
public record Script(String code, String sourceMap, CodeFacts facts, List<Weight> weights) {}
