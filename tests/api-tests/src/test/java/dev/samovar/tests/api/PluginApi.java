package dev.samovar.tests.api;

import dev.samovar.tests.api.Api.Line;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Describes the goals and parameters in a Maven plugin's descriptor, {@code plugin.xml}. */
final class PluginApi {
  private static final List<String> TRAITS =
      List.of(
          "phase",
          "requiresDependencyResolution",
          "requiresDirectInvocation",
          "requiresProject",
          "requiresOnline",
          "aggregator",
          "threadSafe");

  private PluginApi() {}

  static Api of(InputStream descriptor) throws Exception {
    Element plugin =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(descriptor)
            .getDocumentElement();
    SortedMap<String, List<Line>> sections = new TreeMap<>();
    sections.put(
        text(plugin, "groupId") + ":" + text(plugin, "artifactId"),
        List.of(trait(plugin, "requiredJavaVersion"), trait(plugin, "requiredMavenVersion")));
    for (Element mojo : children(child(plugin, "mojos"))) {
      List<Line> lines = new ArrayList<>();
      TRAITS.forEach(name -> lines.add(trait(mojo, name)));
      children(child(mojo, "parameters")).stream()
          .filter(parameter -> text(parameter, "editable").equals("true"))
          .sorted(Comparator.comparing(parameter -> text(parameter, "name")))
          .forEach(parameter -> describe(mojo, parameter, lines));
      sections.put(text(plugin, "goalPrefix") + ":" + text(mojo, "goal"), lines);
    }
    return new Api(sections);
  }

  private static Line trait(Element owner, String name) {
    return Line.of(name, name + ": " + (text(owner, name).isEmpty() ? "none" : text(owner, name)));
  }

  private static void describe(Element mojo, Element parameter, List<Line> lines) {
    String name = text(parameter, "name");
    Element setting = child(child(mojo, "configuration"), name);
    String fallback = setting == null ? "" : setting.getAttribute("default-value");
    boolean required = text(parameter, "required").equals("true") && fallback.isEmpty();
    String type = text(parameter, "type") + typeArguments(text(mojo, "implementation"), name);
    String text =
        "parameter %s: %s%s%s"
            .formatted(
                name,
                type.replace("java.lang.", ""),
                required ? ", required" : "",
                fallback.isEmpty() ? "" : " = " + fallback);
    lines.add(
        Line.of(name, text).harmfulIf(required, "users' POMs do not set it. Give it a default."));
    // These have lines of their own, since a parameter may gain them.
    if (setting != null && !setting.getTextContent().isEmpty()) {
      lines.add(Line.of(name, "property of " + name + ": " + setting.getTextContent()));
    }
    if (!text(parameter, "alias").isEmpty()) {
      lines.add(Line.of(name, "alias of " + name + ": " + text(parameter, "alias")));
    }
  }

  /** The descriptor has raw types only, but Maven converts a list's items by the field's type. */
  private static String typeArguments(String mojoClass, String name) {
    for (String owner = mojoClass.replace('.', '/'); owner.startsWith("dev/samovar/"); ) {
      ClassNode node = ClassFiles.read(PluginApi.class.getClassLoader(), owner);
      for (FieldNode field : node.fields) {
        if (field.name.equals(name) && field.signature != null) {
          return field
              .signature
              .substring(field.signature.indexOf('<'))
              .replaceAll("(?<=[<;])L", "")
              .replaceAll(";(?=>|$)", "")
              .replace(";", ", ")
              .replace('/', '.');
        }
      }
      owner = node.superName;
    }
    return "";
  }

  private static String text(Element parent, String name) {
    Element child = child(parent, name);
    return child == null ? "" : child.getTextContent();
  }

  private static Element child(Element parent, String name) {
    return children(parent).stream()
        .filter(e -> e.getTagName().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    Node first = parent == null ? null : parent.getFirstChild();
    for (Node node = first; node != null; node = node.getNextSibling()) {
      if (node instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }
}
