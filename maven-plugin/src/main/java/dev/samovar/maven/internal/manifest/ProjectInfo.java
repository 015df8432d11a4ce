package dev.samovar.maven.internal.manifest;

/**
 * What the manifest takes from the POM.
 *
 * @param name used when the manifest has none
 * @param version a Maven version, such as {@code 1.2.0-SNAPSHOT}
 */
public record ProjectInfo(String name, String version) {}
