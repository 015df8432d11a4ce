package dev.samovar.maven.internal.manifest;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Checks what a schema cannot say about one {@code declarativeNetRequest} rule. */
final class Rule {
  private static final int RESOURCE_TYPES = 15;

  private final Report file;
  private final ExtensionFiles files;
  private final String condition;
  private final String redirect;
  private final boolean redirects;

  /** Takes a rule that has the shape of {@code rules.schema.json}. */
  Rule(Report file, String pointer, ExtensionFiles files) {
    this.file = file;
    this.files = files;
    this.condition = pointer + "/condition";
    this.redirect = pointer + "/action/redirect";
    this.redirects = file.at(pointer + "/action/type").asString().equals("redirect");
  }

  void validate() {
    refuseContradiction("/resourceTypes/*", "/excludedResourceTypes/*");
    refuseContradiction("/requestMethods/*", "/excludedRequestMethods/*");
    refuseContradiction("/responseHeaders/*/header", "/excludedResponseHeaders/*/header");
    String excluded = condition + "/excludedResourceTypes";
    if (file.at(excluded).valueStream().distinct().count() == RESOURCE_TYPES) {
      file.error(excluded, "The rule excludes every resource type. Leave one out.");
    }
    String target = redirectTarget();
    switch (target) {
      case "url" -> file.eachString(this::checkUrl, redirect + "/url");
      case "extensionPath" -> file.eachString(this::checkPath, redirect + "/extensionPath");
      case "transform" -> file.eachString(this::checkPort, redirect + "/transform/port");
      default -> {
        // A substitution is checked with its expression.
      }
    }
    boolean substitutes = target.equals("regexSubstitution");
    file.eachString(
        (pointer, filter) -> checkRegex(pointer, filter, substitutes), condition + "/regexFilter");
    if (substitutes && !file.has(condition + "/regexFilter")) {
      file.error(
          redirect + "/regexSubstitution",
          "\"regexSubstitution\" refers to the groups of a \"regexFilter\". Add one to the condition.");
    }
  }

  /** Of the ways to give a target, Chrome reads only the first that is there. */
  private String redirectTarget() {
    return Stream.of("url", "extensionPath", "transform", "regexSubstitution")
        .filter(key -> redirects && file.at(redirect).has(key))
        .findFirst()
        .orElse("");
  }

  private void refuseContradiction(String included, String excluded) {
    Collection<String> wanted = file.json().strings(condition + included).values();
    file.eachString(
        (pointer, value) -> {
          // A header may be wanted with some values and unwanted with others.
          JsonNode entry = file.at(pointer.substring(0, pointer.lastIndexOf('/')));
          if (wanted.contains(value) && !entry.has("values") && !entry.has("excludedValues")) {
            file.error(
                pointer, "The rule both includes and excludes \"" + value + "\". Remove one.");
          }
        },
        condition + excluded);
  }

  private void checkUrl(String pointer, String url) {
    if (!Urls.isValid(url) || Urls.scheme(url).equals("javascript")) {
      file.error(
          pointer,
          "A rule cannot redirect to \"" + url + "\". Give a full URL, and not a javascript: one.");
    }
  }

  private void checkPath(String pointer, String path) {
    if (!path.startsWith("/")) {
      file.error(pointer, "\"extensionPath\" cannot be \"" + path + "\". Start it with \"/\".");
    } else if (FilePaths.ofUrl(path).isEmpty()) {
      // Two slashes start a host, and Chrome asks only that the result is some URL.
      boolean isUrl = !path.matches("(?s)/[/\\\\].*") || Urls.isValid("https:" + path);
      file.fault(!isUrl, pointer, FilePaths.invalid(path));
    } else {
      new NamedFiles(file, files).atUrl(pointer);
    }
  }

  private void checkPort(String pointer, String port) {
    if (!port.isEmpty() && (port.startsWith("-") || !Urls.isPort(port))) {
      file.error(pointer, "\"" + port + "\" is not a port. Write a number up to 65535.");
    }
  }

  private void checkRegex(String pointer, String filter, boolean substitutes) {
    Re2 regex = new Re2(filter);
    Optional<String> fault = regex.latin1Fault().or(regex::fault);
    if (fault.isPresent()) {
      file.error(pointer, fault.get());
    } else if (regex.isTooLargeForRule(substitutes)) {
      file.warning(
          pointer,
          "Chrome skips a rule whose \"regexFilter\" compiles to more than 2 KB, as this one is likely to. Split it, or lower its counts.");
    } else if (substitutes) {
      file.eachString(
          (at, text) -> regex.substitutionFault(text).ifPresent(wrong -> file.error(at, wrong)),
          redirect + "/regexSubstitution");
    }
  }
}
