package dev.samovar.docs.messaging;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.NotBlank;

@Json
record Note(@NotBlank String title, String url) {}
