/** The records that the dashboard stores and sends. */
@NullMarked
package dev.samovar.dashboard.model;

import org.jspecify.annotations.NullMarked;
