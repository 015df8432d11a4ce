package dev.samovar.dashboard.save;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Page;

/** A page that Smart Save has stored and not yet filed. Its text is kept only until then. */
@Json
record Capture(String resourceId, Page page) {}
