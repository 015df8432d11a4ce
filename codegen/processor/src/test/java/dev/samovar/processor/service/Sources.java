package dev.samovar.processor.service;

/** Shortens the examples in these tests. */
final class Sources {
  private Sources() {}

  /** Puts the imports on the first line, so that an example's own line numbers hold. */
  static String in(String packageName, String source) {
    return "package "
        + packageName
        + "; import dev.samovar.chrome.*; import dev.samovar.codec.*; import dev.samovar.messaging.*;"
        + " import jakarta.validation.constraints.*; import java.util.*;"
        + " import org.jspecify.annotations.Nullable; "
        + source;
  }
}
