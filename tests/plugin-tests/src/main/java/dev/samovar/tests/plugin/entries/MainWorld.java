package dev.samovar.tests.plugin.entries;

import dev.samovar.entry.ContentScript;
import dev.samovar.entry.World;

/** Shares the web page's variables. Its budget holds the size of the smallest script. */
@ContentScript(matches = "http://127.0.0.1/main-world", world = World.MAIN)
public final class MainWorld {
  private MainWorld() {}

  public static void main(String[] args) {
    Marks.global("main world");
  }
}
