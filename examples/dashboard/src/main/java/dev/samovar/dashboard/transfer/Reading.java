package dev.samovar.dashboard.transfer;

import dev.samovar.dashboard.model.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds.
 *
 * @param assumedEncoding set if the file does not tell its encoding, so that the user can choose
 */
record Reading(Snapshot snapshot, List<Remark> remarks, @Nullable String assumedEncoding) {}
