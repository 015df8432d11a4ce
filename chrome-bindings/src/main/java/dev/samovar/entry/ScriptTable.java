package dev.samovar.entry;

import org.jspecify.annotations.Nullable;

/**
 * The files of the entry points by class name. The build replaces this class with the real table.
 */
@SuppressWarnings("DoNotCallSuggester") // Only this stand-in always throws.
final class ScriptTable {
  private ScriptTable() {}

  static @Nullable String file(String className) {
    throw notBuilt(className);
  }

  static @Nullable String page(String className) {
    throw notBuilt(className);
  }

  private static IllegalStateException notBuilt(String className) {
    return new IllegalStateException(
        "The files of " + className + " are known only inside the built extension.");
  }
}
