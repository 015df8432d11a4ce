package dev.samovar.browser.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A machine in a temporary folder, whose programs are shell scripts. */
record PretendMachine(Path root, Map<String, String> environment) {
  PretendMachine(Path folder) throws IOException {
    this(folder.toRealPath(), new HashMap<>());
    environment.put("PATH", root.resolve("bin").toString());
  }

  Path home() {
    return root.resolve("home");
  }

  BrowserFinder finder(String system) {
    return new BrowserFinder(system, environment, home(), root);
  }

  Path browser(String path, int version) throws IOException {
    return program(path, "echo 'Chromium " + version + ".0.7000.1 built on Pretend Linux 12'");
  }

  Path program(String path, String script) throws IOException {
    Path file = root.resolve(path);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
