package dev.samovar.dashboard.model;

import dev.samovar.codec.Json;
import java.util.List;

/** Projects and resources together: the whole library, or what is to be added to it. */
@Json
public record Snapshot(List<Project> projects, List<Resource> resources) {}
