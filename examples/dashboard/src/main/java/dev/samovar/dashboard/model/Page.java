package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import jakarta.validation.constraints.Size;

/** What is known of a page when it is classified. All of it is the page's word, and untrusted. */
@Json
public record Page(
    @Size(max = Limits.TITLE) String title,
    String url,
    @Size(max = Limits.DESCRIPTION) String description,
    @Size(max = Limits.PAGE_TEXT) String text) {}
