package dev.samovar.docs.codecs;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Min;
import java.util.List;

@Json(strict = true)
record Settings(
    @Json.Name("page-size") @Json.Default("25") @Min(1) int pageSize,
    @Json.Default("SYSTEM") Theme theme,
    @Json.Default("[]") List<String> hidden) {
  enum Theme {
    LIGHT,
    DARK,
    SYSTEM
  }
}
