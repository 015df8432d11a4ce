/**
 * Optional sync with the user's own Firebase project. Pages set it up and sign in; the worker keeps
 * the outbox and talks to Firestore. {@code Merge} is the rule for concurrent edits.
 */
@NullMarked
package dev.samovar.dashboard.sync;

import org.jspecify.annotations.NullMarked;
