package dev.samovar.maven.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.maven.internal.problem.Places;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstructionsTest {
  private static final String PLAIN = "mvn package -Dmaven.test.skip -am -pl \"extension\"";

  @TempDir Path root;

  private final MavenExecutionRequest request = new DefaultMavenExecutionRequest();
  private MavenProject parent;
  private MavenProject extension;
  private List<MavenProject> modules;

  @BeforeEach
  void describeABuild() throws IOException {
    parent = module("parent", "pom.xml");
    extension = module("extension", "extension/pom.xml");
    extension.setParent(parent);
    modules = List.of(parent, extension);
    request.setPom(parent.getFile());
  }

  @Test
  void namesTheProfilesThatWereOnAndThoseThatWereTurnedOff() throws IOException {
    declare(parent, "beta");
    declare(parent, "analytics");
    declare(parent, "unused");
    declare(extension, "paid");
    extension.setInjectedProfileIds("com.example:parent:1.0", List.of("beta"));
    extension.setInjectedProfileIds("com.example:extension:1.0", List.of("paid"));
    extension.setInjectedProfileIds("external", List.of("company-mirror"));
    request.addInactiveProfile("analytics");

    assertThat(text()).contains(PLAIN + " -Pbeta,paid,-analytics\n").doesNotContain("company");
  }

  @Test
  void aProfileForTheAuthorsSystemIsMentionedAndNotForced() throws IOException {
    Activation onWindows = new Activation();
    onWindows.setOs(new ActivationOS());
    declare(extension, "windows").setActivation(onWindows);
    extension.setInjectedProfileIds("com.example:extension:1.0", List.of("windows"));

    assertThat(text()).contains(PLAIN + "\n", "or in some modules: windows.");
  }

  @ParameterizedTest
  @CsvSource({
    "flavour, staging, staging",
    "revision, 1.2.3-SNAPSHOT, 1.2.3-SNAPSHOT",
    "auth.enabled, false, false",
    "api.url, https://api.example.com/v2, https://api.example.com/v2",
    "api.url, https://intranet.example.com, ...",
    "api.url, https://me:pw@api.example.com, ...",
    "api.token, staging, ...",
    "dsn, f3a9c1d27be04c55, ...",
    "assets, /home/me/assets, ...",
    "assets, C:\\Users\\me, ..."
  })
  void tellsOnlyHarmlessValuesOfTheCommandLine(String name, String value, String told)
      throws IOException {
    Files.writeString(extension.getFile().toPath(), "<name>${" + name + "}</name>");
    request.getUserProperties().setProperty(name, value);

    assertThat(text()).contains(PLAIN + " -D" + name + "=" + told + "\n");
    assertThat(instructions().gaps()).hasSize(told.equals("...") ? 1 : 0);
  }

  @Test
  void leavesOutWhatTheBuildDoesNotUse() throws IOException {
    Files.writeString(extension.getFile().toPath(), "${skipTests} ${user.home}");
    for (String name : List.of("skipTests", "maven.repo.local", "gpg.passphrase")) {
      request.getUserProperties().setProperty(name, "true");
    }
    request.getSystemProperties().setProperty("user.home", "/home/me");
    request.getSystemProperties().setProperty("env.CI", "true");

    assertThat(text()).contains(PLAIN + "\n");
  }

  @Test
  void namesWhatCameFromTheSettingsAndTheEnvironmentWithoutItsValue() throws IOException {
    Files.writeString(extension.getFile().toPath(), "${env.REGION} ${database}");
    request.getSystemProperties().setProperty("env.REGION", "europe");
    Profile settings = new Profile();
    settings.setId("mine");
    settings.addProperty("database", "swordfish");
    settings.addProperty("unrelated", "true");
    settings.addProperty("maven.compiler.release", "21");
    request.addProfile(settings);
    extension.setInjectedProfileIds("external", List.of("mine"));

    assertThat(text())
        .contains(
            PLAIN + " -Ddatabase=... -Denv.REGION=... -Dmaven.compiler.release=21\n",
            "local paths: database, env.REGION. Ask the author");
  }

  @Test
  void aModuleThatWasLeftOutWithPlStillGivesItsSources() throws IOException {
    MavenProject shared = module("shared", "shared/pom.xml");
    modules = List.of(parent, shared, module("server", "server/pom.xml"), extension);
    extension.setArtifacts(Set.of(library("shared")));

    assertThat(Instructions.modulesOf(extension, session())).containsExactly(shared, extension);
    assertThat(instructions().gaps()).isEmpty();
  }

  @Test
  void aBuildInTheModulesOwnFolderIsRepeatedThereAndSaysWhatItLacks() throws IOException {
    modules = List.of(extension);
    request.setPom(extension.getFile());
    extension.setArtifacts(Set.of(library("shared")));

    assertThat(text())
        .contains(
            "mvn package -Dmaven.test.skip -f \"extension/pom.xml\"\n",
            "were not among the modules of the build: com.example:shared:1.0.");
  }

  private String text() throws IOException {
    return instructions().text(root.resolve("extension/target/a.zip"), "0.1.0");
  }

  private Instructions instructions() throws IOException {
    Places places = new Places(root.resolve("extension"), List.of());
    SourceFiles sources = new SourceFiles(places, new Problems());
    sources.addFile(parent.getFile().toPath());
    sources.addFile(extension.getFile().toPath());
    String script = "fetch('https://api.example.com/v2', 'https://me:pw@api.example.com')";
    return new Instructions(session(), extension, sources, List.of(script.getBytes(UTF_8)));
  }

  @SuppressWarnings("deprecation") // Maven offers no other way to make a session.
  private MavenSession session() {
    MavenSession session = new MavenSession(null, null, request, new DefaultMavenExecutionResult());
    session.setAllProjects(modules);
    return session;
  }

  private MavenProject module(String name, String pom) throws IOException {
    Model model = new Model();
    model.setGroupId("com.example");
    model.setArtifactId(name);
    model.setVersion("1.0");
    MavenProject module = new MavenProject(model);
    module.setOriginalModel(model);
    Files.createDirectories(root.resolve(pom).getParent());
    module.setFile(Files.createFile(root.resolve(pom)).toFile());
    return module;
  }

  private static Profile declare(MavenProject module, String id) {
    Profile profile = new Profile();
    profile.setId(id);
    module.getOriginalModel().addProfile(profile);
    return profile;
  }

  private static Artifact library(String name) {
    return new DefaultArtifact("com.example", name, "1.0", "compile", "jar", "", null);
  }
}
