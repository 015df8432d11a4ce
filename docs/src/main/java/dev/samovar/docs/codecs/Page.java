package dev.samovar.docs.codecs;

import dev.samovar.codec.Json;
import dev.samovar.codec.Url;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A saved page. */
@Json
public record Page(
    @NotBlank @Size(max = 300) String title,
    @Url String url,
    long savedAt,
    List<@Size(max = 40) String> tags,
    @Nullable String note) {}
