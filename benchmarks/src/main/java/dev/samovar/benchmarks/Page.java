package dev.samovar.benchmarks;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The small record of every case. */
@Json
public record Page(
    @NotBlank @Size(max = 300) String title,
    String url,
    long savedAt,
    List<@Size(max = 40) String> tags,
    @Nullable String note) {}
