package dev.samovar.tests.plugin.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.samovar.maven.internal.manifest.ExtensionFiles;
import dev.samovar.maven.internal.manifest.Manifest;
import dev.samovar.maven.internal.manifest.ProjectInfo;
import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problem;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An extension after the build's checks.
 *
 * @param output what the build writes, or would write if there were no errors
 */
record Trial(List<Problem> problems, Map<String, byte[]> output) {
  private static final byte[] PNG =
      Base64.getDecoder()
          .decode(
              "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==");

  /** Checks the given files, together with the scripts, pages and icons that they may name. */
  static Trial of(Map<String, ?> texts) throws IOException {
    Problems problems = new Problems();
    Places places = new Places(Path.of(""), List.of());
    ExtensionFiles files = new ExtensionFiles(Path.of("extension"), places, problems);
    assets(texts.toString()).forEach(files::put);
    texts.forEach((path, text) -> files.put(path, text.toString()));
    Manifest.merge(files, new ProjectInfo("Tea", "1.0"), List.of(), places, problems)
        .ifPresent(
            manifest -> {
              manifest.validate(files, problems);
              files.put(Manifest.PATH, manifest.format(0));
            });
    return new Trial(problems.list(), files.all());
  }

  List<Problem> errors() {
    return problems.stream().filter(Problem::isError).toList();
  }

  Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : output.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }

  private static Map<String, byte[]> assets(String json) {
    Map<String, byte[]> assets = new TreeMap<>();
    for (String name : "a.png,a.ico,a.webp,my icon.png,sub/a.png".split(",", -1)) {
      assets.put(name, PNG);
    }
    String plain =
        "a.html,my page.html,100%.html,sub/a.html,a.js,a.mjs,B.JS,a.user.js,my script.js,sub/a.js,"
            + "a.css,a.scss,sub/a.css,a.txt,a.svg,text.png,bare";
    for (String name : plain.split(",", -1)) {
      assets.put(name, "/* Tea */".getBytes(UTF_8));
    }
    assets.put("a.json", "{}".getBytes(UTF_8));
    assets.put("empty.js", new byte[0]);
    assets.put("empty.png", new byte[0]);
    assets.put("nonchar.js", "// \uFFFF".getBytes(UTF_8));
    assets.put("nonchar.css", "/* \uFDD0 */".getBytes(UTF_8));
    // Every style sheet is checked, and its warning would hide the lack of another.
    if (json.contains("message.css")) {
      assets.put("message.css", "a { content: '__MSG_other__' }".getBytes(UTF_8));
    }
    return assets;
  }
}
