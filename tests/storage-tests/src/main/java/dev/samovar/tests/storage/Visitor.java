package dev.samovar.tests.storage;

import dev.samovar.entry.ContentScript;

/** Runs the rules for content scripts. */
@ContentScript(matches = {"http://*/*", "https://*/*"})
public final class Visitor {
  private Visitor() {}

  /** Starts the script. */
  public static void main(String[] args) {
    Commands.offer(Contract.ofContentScript());
  }
}
