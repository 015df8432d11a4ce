package dev.samovar.tests.messaging;

/**
 * A group of tests that hold both in Chromium and in memory. {@code ContractIT} and {@code
 * InMemoryTest} run every group, each on its own stage.
 */
interface Contract {
  Stage stage();
}
