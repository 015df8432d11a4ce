package dev.samovar.chrome.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks an internal type or member that the plugin's generated messages class links to. Users' jars
 * contain that class as an earlier release wrote it, so what has this mark never changes.
 *
 * <p>The codec module has a mark of the same name and rules, but this module does not depend on it.
 */
@Retention(RetentionPolicy.CLASS)
@interface UsedByGeneratedCode {}
