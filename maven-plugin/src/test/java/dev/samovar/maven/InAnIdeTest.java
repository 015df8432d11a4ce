package dev.samovar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What m2e, the Maven support of Eclipse and VS Code, needs of the plugin. */
class InAnIdeTest {
  private static final String MAPPING = "m2e/lifecycle-mapping-metadata.xml";

  @TempDir Path root;

  private final List<File> refreshed = new ArrayList<>();

  @Test
  void everyGoalIsMappedAndOnlyMessagesRuns() throws XPathExpressionException {
    assertThat(select(MAPPING, "//goal"))
        .containsExactlyInAnyOrderElementsOf(select("maven/plugin.xml", "//mojo/goal"));
    assertThat(select(MAPPING, "//pluginExecution[action/execute]//goal"))
        .containsExactly("messages");
    assertThat(select(MAPPING, "//runOnConfiguration | //runOnIncremental"))
        .containsExactly("true", "true");
  }

  @Test
  void theIdeIsToldOfTheClassOnlyAfterTheMessagesChanged() throws Exception {
    messages("{\"hello\": {\"message\": \"Hello\"}}", true).execute();
    assertThat(refreshed).containsExactly(generated().toFile());
    assertThat(generated().resolve("com/example/Messages.java")).content().contains("hello()");

    messages("{\"hello\": {\"message\": \"Hello\"}}", false).execute();
    assertThat(refreshed).hasSize(1);
  }

  @Test
  void aFaultyMessageDoesNotCostTheSourceFolder() throws IOException {
    MessagesMojo goal = messages("{", true);

    assertThatThrownBy(goal::execute).isInstanceOf(MojoFailureException.class);
    assertThat(goal.project.getCompileSourceRoots()).contains(generated().toString());
  }

  @SuppressWarnings("UnnecessaryAssignment") // There is no Maven here to inject anything.
  private MessagesMojo messages(String json, boolean hasChanged) throws IOException {
    Path extension = root.resolve("src/main/extension");
    Path locale = Files.createDirectories(extension.resolve("_locales/en"));
    Files.writeString(locale.resolve("messages.json"), json);
    Files.writeString(extension.resolve("manifest.json"), "{\"default_locale\": \"en\"}");
    MessagesMojo goal = new MessagesMojo();
    goal.project = new MavenProject();
    goal.project.setFile(root.resolve("pom.xml").toFile());
    goal.project.getBuild().setDirectory(root.resolve("target").toString());
    goal.extensionDirectory = extension.toFile();
    goal.messagesClass = "com.example.Messages";
    goal.workspace = incrementalBuild(hasChanged);
    return goal;
  }

  private BuildContext incrementalBuild(boolean hasChanged) {
    return (BuildContext)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {BuildContext.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "isIncremental" -> true;
                  case "hasDelta" -> hasChanged;
                  case "refresh" -> refreshed.add((File) arguments[0]);
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }

  private Path generated() {
    return root.resolve("target/generated-sources/samovar");
  }

  private static List<String> select(String file, String query) throws XPathExpressionException {
    InputSource source =
        new InputSource(Path.of("target/classes/META-INF", file).toUri().toString());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(query, source, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
