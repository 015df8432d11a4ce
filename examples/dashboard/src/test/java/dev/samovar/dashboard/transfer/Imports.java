package dev.samovar.dashboard.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Snapshot;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;

/** Runs imports on the JVM, and puts their results in a form that is easy to compare. */
final class Imports {
  private Imports() {}

  static Reading read(String text) throws ImportException {
    return read(text.getBytes(UTF_8), null);
  }

  static Reading read(byte[] bytes, String encoding) throws ImportException {
    return Importer.read(bytes, Imports::decode, encoding);
  }

  /** Such as "UNCLOSED_QUOTE 3". */
  static String refusal(String text) {
    return refusal(text.getBytes(UTF_8));
  }

  static String refusal(byte[] bytes) {
    ImportException refusal = catchThrowableOfType(ImportException.class, () -> read(bytes, null));
    return refusal == null ? "accepted" : (refusal.problem + " " + refusal.getMessage()).strip();
  }

  /** "project | title | url | tags" for each resource. */
  static List<String> links(Reading reading) {
    return reading.snapshot().resources().stream()
        .map(
            r ->
                String.join(
                    " | ", project(reading.snapshot(), r), r.title(), r.url(), "" + r.tags()))
        .toList();
  }

  static List<String> remarks(Reading reading) {
    return reading.remarks().stream()
        .map(r -> r.kind() + " " + r.line() + " " + r.value())
        .toList();
  }

  static String project(Snapshot snapshot, Resource resource) {
    return snapshot.projects().stream()
        .filter(project -> project.id().equals(resource.projectId()))
        .map(Project::name)
        .findAny()
        .orElse("inbox");
  }

  private static String decode(byte[] bytes, String encoding, boolean strict) {
    try {
      if (!strict) {
        return new String(bytes, Charset.forName(encoding));
      }
      return Charset.forName(encoding).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException | IllegalArgumentException e) {
      return null;
    }
  }
}
