package dev.samovar.tests.codec;

import dev.samovar.codec.Json;
import org.jspecify.annotations.Nullable;

/** Names that mean something to JavaScript, TeaVM or the minifier. */
@Json
record Names(
    @Json.Name("€") int euro,
    @Json.Name("$ref") int reference,
    @Json.Name("0") int zero,
    @Json.Name("") int empty,
    @Json.Name("class") int keyword,
    int a,
    @Nullable Integer length,
    @Nullable Integer valueOf) {}
