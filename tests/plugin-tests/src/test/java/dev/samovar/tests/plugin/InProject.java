package dev.samovar.tests.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty project. */
abstract class InProject {
  Project project;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    project = new Project(folder.resolve("my project"));
  }

  /** Builds, and expects exactly these problems, in any order, each given by its beginning. */
  void assertProblems(String... beginnings) {
    List<String> problems = project.problems();
    assertThat(problems).hasSameSizeAs(beginnings);
    for (String beginning : beginnings) {
      assertThat(problems).anySatisfy(problem -> assertThat(problem).startsWith(beginning));
    }
  }
}
