package dev.samovar.maven.internal.pack;

import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Chooses what goes to the Chrome Web Store, and reports what it would refuse. */
public final class StoreFiles {
  private static final String MANIFEST = "manifest.json";

  private StoreFiles() {}

  /** Returns the files of a built extension, by their path in the zip. */
  public static SortedMap<String, byte[]> of(Path extension, Places places, Problems problems)
      throws IOException {
    ExtensionFiles built = new ExtensionFiles(extension, places, problems);
    SortedMap<String, byte[]> files = new TreeMap<>(built.all());
    // Chrome writes its rule indexes there when the folder is loaded unpacked.
    files.keySet().removeIf(path -> path.startsWith("_metadata/"));
    files.forEach(
        (path, content) -> {
          if (PrivateKeys.areIn(content)) {
            problems.error(
                built.place(path),
                "This file holds a private key, which every user could read. Move it out of the extension.");
          }
        });
    byte[] manifest = files.get(MANIFEST);
    if (manifest == null) {
      problems.error(
          places.of(extension),
          "There is no built extension here. Run the goal \"build\" first, as \"mvn package\" does.");
    } else {
      files.put(MANIFEST, forStore(manifest, built.place(MANIFEST), problems));
    }
    return files;
  }

  private static byte[] forStore(byte[] bytes, String place, Problems problems) {
    try {
      ObjectNode manifest = JsonMapper.shared().readValue(bytes, ObjectNode.class);
      if (!manifest.path("icons").has("128")) {
        problems.warning(
            place, "The Web Store asks for an icon of 128 pixels. Add \"128\" to \"icons\".");
      }
      // "key" fixes the id of an unpacked copy. The store has its own, and refuses a new item's.
      return manifest.remove("key") == null
          ? bytes
          : JsonMapper.shared().writeValueAsBytes(manifest);
    } catch (JacksonException e) {
      problems.error(place, "This is not the manifest that the build wrote. Run \"mvn package\".");
      return bytes;
    }
  }
}
