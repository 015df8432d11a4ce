package dev.samovar.dashboard.ai;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;

/** What a model replies. {@code project} is one of the {@link Question}'s labels. */
@Json
record Answer(String project, @NotBlank String purpose, @Min(1) @Max(5) int rating) {}
