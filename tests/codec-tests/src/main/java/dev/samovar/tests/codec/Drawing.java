package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Uses generic types with several arguments. */
@Json
public record Drawing(
    Result<Shape> main,
    Tree<@Size(max = 3) String> names,
    Tree<@Nullable Level> levels,
    Map<String, Result<Page>> pages) {}
