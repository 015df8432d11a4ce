package dev.samovar.dashboard.library;

import dev.samovar.codec.Json;

/**
 * What an import adds.
 *
 * @param projects the number of new projects
 * @param resources the number of new resources
 * @param repeats the number of resources left out because they are saved already or come twice
 */
@Json
public record ImportReport(int projects, int resources, int repeats) {}
