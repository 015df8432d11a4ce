package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renames, defaults, descriptions, and names that JavaScript objects have by birth. */
@Json
@Json.Description("What the user chose.")
public record Settings(
    @Json.Name("page-size") @Json.Default("25") @Min(1) @Json.Description("Rows to show.") int size,
    @Json.Default("mid") Level level,
    @Json.Default("untitled") @Nullable String title,
    @Json.Default("[\"a\"]") List<String> tags,
    @Json.Name("__proto__") @Nullable Integer proto,
    @Nullable String constructor) {}
