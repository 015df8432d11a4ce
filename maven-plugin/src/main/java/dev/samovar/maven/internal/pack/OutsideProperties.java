package dev.samovar.maven.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/**
 * Finds the properties that shaped a build and are not set in its sources: those of the command
 * line, {@code .mvn/maven.config}, {@code settings.xml}, {@code MAVEN_OPTS} and the environment.
 *
 * <p>The same places hold passwords and local paths, and the sources zip goes to strangers. So a
 * property is named only if the build uses it, and its value is told only if it is plainly
 * harmless.
 */
final class OutsideProperties {
  /** Plugins read these themselves, so no file of the project need mention them. */
  private static final Pattern READ_BY_PLUGINS =
      Pattern.compile(
          "samovar\\.optimize|encoding|(maven\\.compiler|maven\\.resources|project\\.build)\\..*");

  /** These concern the tests, or are Maven's and the JVM's facts about the machine. */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          "skipTests|skipITs|test|it\\.test|argLine|samovar\\.(browser.*|headed|trace)"
              + "|maven\\.(test\\..*|repo\\..*|home|version|multiModuleProjectDirectory)"
              + "|(java|os|sun|file|line|path)\\..*|user\\.(home|dir|name)|env\\.(PATH|HOME|JAVA_HOME)");

  private static final Pattern SECRET_NAME =
      Pattern.compile("(?i)key|token|secret|pass|pw|pin\\b|cred|auth|private|salt|user|login");
  private static final Pattern WORD_OR_VERSION =
      Pattern.compile(
          "[A-Za-z][a-z]{0,11}|UTF-8|\\d{1,3}|\\d+(\\.\\d+){1,3}(-[A-Za-z]+[.-]?\\d*)?");

  /** Text that is no path, holds no login, and needs no quotes in a shell. */
  private static final Pattern NAME_OR_ADDRESS = Pattern.compile("[\\w.+-]+|https?://[\\w.:/+-]+");

  private final List<String> sources;
  private final List<String> extension;

  OutsideProperties(Collection<byte[]> sources, Collection<byte[]> extension) {
    this.sources = texts(sources);
    this.extension = texts(extension);
  }

  /** Returns the properties by name, each with its value if that may be told. */
  SortedMap<String, Optional<String>> of(Collection<MavenProject> modules, MavenSession session) {
    SortedMap<String, Optional<String>> found = new TreeMap<>();
    // From the weakest source to the strongest, as Maven ranks them.
    Map<String, String> ofMachine = entries(session.getSystemProperties());
    ofMachine.keySet().removeIf(name -> isDefinedIn(modules, name));
    for (Profile profile : session.getRequest().getProfiles()) {
      if (modules.stream().anyMatch(module -> isActiveSetting(profile, module))) {
        ofMachine.putAll(entries(profile.getProperties()));
      }
    }
    ofMachine.forEach(
        (name, value) -> {
          if (isUsed(name)) {
            found.put(name, told(name, value, READ_BY_PLUGINS.matcher(name).matches()));
          }
        });
    entries(session.getUserProperties())
        .forEach(
            (name, value) -> {
              if (isUsed(name) || isDefinedIn(modules, name)) {
                found.put(name, told(name, value, true));
              }
            });
    found.keySet().removeIf(WITHOUT_EFFECT.asMatchPredicate());
    return found;
  }

  private boolean isUsed(String name) {
    // A reference in a POM or a filtered resource, or the condition of a profile.
    List<String> uses =
        List.of(
            "${" + name + "}",
            "@" + name + "@",
            "<name>" + name + "</name>",
            "<name>!" + name + "</name>");
    return READ_BY_PLUGINS.matcher(name).matches()
        || sources.stream().anyMatch(text -> uses.stream().anyMatch(text::contains));
  }

  /**
   * Returns a value that is harmless.
   *
   * @param trustsWords whether a plain word is a choice such as "staging", as on the command line.
   *     In {@code settings.xml} or the environment it may as well be a weak password.
   */
  private Optional<String> told(String name, String value, boolean trustsWords) {
    if (value.matches("true|false|")) {
      return Optional.of(value);
    }
    // Every user can read what is in the extension.
    boolean isHarmless =
        (trustsWords && WORD_OR_VERSION.matcher(value).matches())
            || (NAME_OR_ADDRESS.matcher(value).matches()
                && extension.stream().anyMatch(text -> text.contains(value)));
    return isHarmless && !SECRET_NAME.matcher(name).find() ? Optional.of(value) : Optional.empty();
  }

  private static boolean isActiveSetting(Profile profile, MavenProject module) {
    return module
        .getInjectedProfileIds()
        .getOrDefault("external", List.of())
        .contains(profile.getId());
  }

  private static boolean isDefinedIn(Collection<MavenProject> modules, String name) {
    return modules.stream().anyMatch(module -> module.getProperties().containsKey(name));
  }

  private static Map<String, String> entries(Properties properties) {
    Map<String, String> entries = new TreeMap<>();
    properties.stringPropertyNames().forEach(key -> entries.put(key, properties.getProperty(key)));
    return entries;
  }

  private static List<String> texts(Collection<byte[]> files) {
    return files.stream().map(bytes -> new String(bytes, UTF_8)).toList();
  }
}
