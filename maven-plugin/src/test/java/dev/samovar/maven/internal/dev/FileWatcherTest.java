package dev.samovar.maven.internal.dev;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class FileWatcherTest {
  @Test
  void seesNewFoldersOlderFilesAndDeletionsButNotAnEditorsScratch(@TempDir Path root)
      throws Exception {
    Path restored = Files.writeString(root.resolve("Restored.java"), "same size");
    Path deleted = Files.createFile(root.resolve("Deleted.java"));
    Files.createFile(root.resolve("Untouched.java"));
    FileWatcher watcher = new FileWatcher(List.of(root, root.resolve("absent")));

    Files.setLastModifiedTime(restored, FileTime.fromMillis(1_000_000));
    Files.delete(deleted);
    Path added = Files.createFile(Files.createDirectory(root.resolve("new")).resolve("A.java"));
    for (String scratch : List.of(".A.java.swp", "A.java~", "A.java___jb_tmp___", "#A.java#")) {
      Files.createFile(root.resolve(scratch));
    }

    assertThat(watcher.awaitChanges(() -> true)).containsOnly(restored, deleted, added);
    Files.delete(added);
    assertThat(watcher.awaitChanges(() -> true)).containsOnly(added);
    assertThat(watcher.awaitChanges(() -> false)).isEmpty();
  }
}
