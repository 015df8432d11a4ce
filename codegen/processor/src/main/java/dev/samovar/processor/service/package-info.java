/** Generates a client, a server and JSON Schemas from each {@code @Service} interface. */
@NullMarked
package dev.samovar.processor.service;

import org.jspecify.annotations.NullMarked;
