package dev.samovar.tests.storage;

import dev.samovar.entry.ExtensionPage;

/** Runs the rules for the extension's own contexts. */
@ExtensionPage(name = "contract")
public final class ContractPage {
  private ContractPage() {}

  /** Starts the page. */
  public static void main(String[] args) {
    Commands.offer(Contract.ofExtension());
  }
}
