package dev.samovar.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the command line asks for. */
record Choice(List<String> names, boolean brief, boolean intoManual) {
  static final String CROWDS = "crowds";
  static final String DASHBOARD = "dashboard";
  static final String LIGHTHOUSE = "lighthouse";
  static final String BUILD = "build";

  private static final List<String> CASES = Case.ALL.stream().map(Case::name).toList();
  private static final List<String> KNOWN =
      Stream.concat(CASES.stream(), Stream.of(CROWDS, DASHBOARD, LIGHTHOUSE, BUILD)).toList();

  /** Reads names with spaces or commas between them. None means all. */
  static Choice of(String line) {
    List<String> names = new ArrayList<>();
    boolean brief = false;
    boolean intoManual = false;
    for (String word : line.split("[,\\s]", -1)) {
      switch (word) {
        case "" -> {}
        case "brief" -> brief = true;
        case "record" -> intoManual = true;
        case "all" -> names.addAll(KNOWN);
        case "cases" -> names.addAll(CASES);
        default -> names.add(known(word));
      }
    }
    Choice choice = new Choice(names.isEmpty() ? KNOWN : names, brief, intoManual);
    if (intoManual && !choice.cases().isEmpty() && !choice.cases().equals(Case.ALL)) {
      throw new IllegalArgumentException(
          "\"record\" replaces the whole table of cases. Use \"record cases\", without \"brief\".");
    }
    return choice;
  }

  private static String known(String name) {
    if (!KNOWN.contains(name)) {
      throw new IllegalArgumentException(
          "There is no benchmark \"%s\". Choose from: %s. \"cases\" is the first %d; \"brief\" takes fewer samples."
              .formatted(name, String.join(", ", KNOWN), CASES.size()));
    }
    return name;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  List<Case> cases() {
    return Case.ALL.stream()
        .filter(test -> has(test.name()))
        .map(test -> brief ? test.briefly() : test)
        .toList();
  }
}
