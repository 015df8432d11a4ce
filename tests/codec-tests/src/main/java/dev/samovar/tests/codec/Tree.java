package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generic, and recursive both directly and through another record. */
@Json
public record Tree<T>(T value, List<Tree<T>> children, @Nullable Link<T> link) {
  /** Leads back to a tree. */
  @Json
  public record Link<T>(Tree<T> target) {}
}
