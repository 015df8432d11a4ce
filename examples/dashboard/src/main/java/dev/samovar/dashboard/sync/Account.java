package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;

/** One user of one Firebase project. */
@Json
record Account(String projectId, String uid, String email) {}
