package dev.samovar.maven.internal.trim;

import java.util.List;
import org.teavm.classlib.java.lang.CharacterMetadataGenerator;
import org.teavm.model.MethodReference;
import org.teavm.platform.metadata.MetadataGenerator;
import org.teavm.platform.metadata.MetadataGeneratorContext;
import org.teavm.platform.metadata.StringResource;
import org.teavm.platform.metadata.builders.ResourceBuilder;
import org.teavm.platform.plugin.MetadataRegistration;

/**
 * Writes the tables of {@link Character} into one script at a time. TeaVM refills a static array
 * for each compilation, and another that read it half full would get a wrong {@code isLetter}.
 */
final class UnicodeTables implements MetadataGenerator {
  static final List<MethodReference> TABLES =
      List.of(
          table("obtainClasses"),
          table("obtainDigitMapping"),
          table("acquireLowerCaseMapping"),
          table("acquireTitleCaseMapping"),
          table("acquireUpperCaseMapping"));

  /** Takes the place of TeaVM's own generator. */
  static void install(MetadataRegistration generators) {
    TABLES.forEach(table -> generators.register(table, new UnicodeTables()));
  }

  @Override
  public ResourceBuilder generateMetadata(MetadataGeneratorContext context, MethodReference table) {
    synchronized (UnicodeTables.class) {
      return new CharacterMetadataGenerator().generateMetadata(context, table);
    }
  }

  private static MethodReference table(String method) {
    return new MethodReference(Character.class, method, StringResource.class);
  }
}
