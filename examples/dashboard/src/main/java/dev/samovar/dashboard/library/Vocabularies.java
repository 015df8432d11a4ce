package dev.samovar.dashboard.library;

import dev.samovar.codec.Codecs;
import dev.samovar.dashboard.classify.Vocabulary;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores what the built-in classifier learns as resources come and go. */
public final class Vocabularies {
  private static final StoredMap<String> BY_PROJECT =
      Store.local().map("vocabularies", Versions.of(Codecs.STRING));

  private Vocabularies() {}

  /** The vocabulary of each of the projects, in their order. */
  public static List<Vocabulary> of(List<Project> projects) {
    List<String> ids = new ArrayList<>();
    for (Project project : projects) {
      ids.add(project.id());
    }
    Map<String, String> stored = BY_PROJECT.getAll(ids);
    List<Vocabulary> vocabularies = new ArrayList<>();
    for (String id : ids) {
      vocabularies.add(Vocabulary.decode(stored.getOrDefault(id, "")));
    }
    return vocabularies;
  }

  static void update(List<Edit<Resource>> edits) {
    Map<String, Vocabulary> touched = new HashMap<>();
    for (Edit<Resource> edit : edits) {
      teach(touched, edit.before(), false);
      teach(touched, edit.after(), true);
    }
    for (Map.Entry<String, Vocabulary> entry : touched.entrySet()) {
      String encoded = entry.getValue().encode();
      if (encoded.isEmpty()) {
        BY_PROJECT.remove(entry.getKey());
      } else {
        BY_PROJECT.put(entry.getKey(), encoded);
      }
    }
  }

  private static void teach(
      Map<String, Vocabulary> touched, @Nullable Resource resource, boolean arrives) {
    if (resource == null || resource.projectId() == null) {
      return;
    }
    Vocabulary vocabulary = touched.get(resource.projectId());
    if (vocabulary == null) {
      String stored = BY_PROJECT.get(resource.projectId());
      vocabulary = Vocabulary.decode(stored == null ? "" : stored);
      touched.put(resource.projectId(), vocabulary);
    }
    if (arrives) {
      vocabulary.learn(resource);
    } else {
      vocabulary.forget(resource);
    }
  }
}
