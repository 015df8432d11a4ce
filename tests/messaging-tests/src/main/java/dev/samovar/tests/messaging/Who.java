package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.messaging.Caller;
import org.jspecify.annotations.Nullable;

/** The name of the context that answered, and what its handler saw of the caller. */
@Json
record Who(
    String responder,
    Caller caller,
    @Nullable Integer tabId,
    @Nullable Integer frameId,
    @Nullable String origin) {}
