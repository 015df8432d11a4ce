/** The stored library: its layout, its one write path and the service that pages call. */
@NullMarked
package dev.samovar.dashboard.library;

import org.jspecify.annotations.NullMarked;
