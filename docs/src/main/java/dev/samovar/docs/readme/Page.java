package dev.samovar.docs.readme;

import dev.samovar.codec.Json;
import dev.samovar.codec.Url;
import jakarta.validation.constraints.NotBlank;

@Json
record Page(@NotBlank String title, @Url String url) {}
