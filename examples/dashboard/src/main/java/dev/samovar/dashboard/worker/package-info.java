/** The service worker, which joins Chrome's events to the services. */
@NullMarked
package dev.samovar.dashboard.worker;

import org.jspecify.annotations.NullMarked;
