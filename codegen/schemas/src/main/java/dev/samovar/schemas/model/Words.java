package dev.samovar.schemas.model;

import java.util.Locale;
import java.util.regex.Pattern;

/** Respells Chrome's names by Java's conventions. */
public final class Words {
  private static final Pattern SEPARATOR = Pattern.compile("[^A-Za-z0-9]+([A-Za-z0-9]?)");

  private Words() {}

  /** {@code nacl_arch} becomes {@code naclArch}, and {@code system.cpu} {@code systemCpu}. */
  public static String camel(String name) {
    return SEPARATOR
        .matcher(name)
        .replaceAll(match -> match.start() == 0 ? match.group(1) : upper(match.group(1)));
  }

  /** Like {@link #camel}, and {@code ZoomChangeInfo} becomes {@code zoomChangeInfo}. */
  public static String variable(String name) {
    String camel = camel(name);
    return camel.matches("[A-Z][a-z].*")
        ? Character.toLowerCase(camel.charAt(0)) + camel.substring(1)
        : camel;
  }

  /** {@code queryInfo} becomes {@code QueryInfo}. */
  public static String pascal(String name) {
    String camel = camel(name);
    return camel.isEmpty() ? camel : upper(camel.substring(0, 1)) + camel.substring(1);
  }

  /** {@code requestBody} becomes {@code REQUEST_BODY}, and {@code x86-64} {@code X86_64}. */
  public static String constant(String name) {
    // A name in capitals has its words marked already: ISO_A4, MAX_10_MINUTES.
    String split =
        name.equals(upper(name))
            ? name
            : name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", "_");
    return upper(split.replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", ""));
  }

  /** Names one item of a list: {@code HttpHeaders} becomes {@code HttpHeader}. */
  public static String singular(String name) {
    if (name.endsWith("ies")) {
      return name.substring(0, name.length() - 3) + "y";
    }
    if (name.matches(".*(ss|x|ch|sh)es")) {
      return name.substring(0, name.length() - 2);
    }
    if (name.matches(".*[^su]s")) {
      return name.substring(0, name.length() - 1);
    }
    return name.endsWith("Result") ? name : name + "Item";
  }

  /** Returns whether the name has several words, and so says enough by itself. */
  public static boolean isCompound(String name) {
    return camel(name).chars().skip(1).anyMatch(Character::isUpperCase);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
