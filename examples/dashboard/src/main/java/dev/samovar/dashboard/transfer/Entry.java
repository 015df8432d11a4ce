package dev.samovar.dashboard.transfer;

import java.util.ArrayList;
import java.util.List;

/** One link as a file spells it. What the file leaves out stays empty. */
final class Entry {
  final int line;
  final List<String> tags = new ArrayList<>();
  String url = "";
  String title = "";
  String project = "";
  String purpose = "";
  String rating = "";
  String note = "";
  String saved = "";

  Entry(int line) {
    this.line = line;
  }
}
