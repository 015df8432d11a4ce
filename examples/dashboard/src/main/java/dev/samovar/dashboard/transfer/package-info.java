/** Reads and writes bookmark files, CSV and backups. */
@NullMarked
package dev.samovar.dashboard.transfer;

import org.jspecify.annotations.NullMarked;
