package dev.samovar.tests.messaging;

import dev.samovar.codec.Json;
import dev.samovar.messaging.Caller;
import org.jspecify.annotations.Nullable;

/** What a handler saw of an outsider. */
@Json
record Greeting(Caller caller, @Nullable String extensionId) {}
