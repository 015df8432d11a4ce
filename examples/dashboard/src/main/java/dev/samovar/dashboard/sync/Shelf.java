package dev.samovar.dashboard.sync;

import dev.samovar.codec.Json;
import dev.samovar.dashboard.model.Snapshot;
import java.util.Map;

/** An account's library, set aside while another account uses this device. */
@Json
record Shelf(
    Account owner, Snapshot library, Map<String, Map<String, Long>> outbox, Cursor cursor) {}
