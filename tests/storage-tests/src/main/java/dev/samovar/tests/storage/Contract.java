package dev.samovar.tests.storage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Named rules that must hold in Chromium and in memory. Each starts with empty storage. */
final class Contract {
  /** Throws if the rule is broken. */
  interface Rule {
    void check(Raw raw) throws Exception;
  }

  private final Map<String, Rule> rules = new LinkedHashMap<>();

  /** Returns the rules for the worker and extension pages. */
  static Contract ofExtension() {
    Contract contract = new Contract();
    ValueRules.addTo(contract);
    FidelityRules.addTo(contract);
    MapRules.addTo(contract);
    MergingRules.addTo(contract);
    TransactionRules.addTo(contract);
    OutlivingRules.addTo(contract);
    FollowRules.addTo(contract);
    Crowds.addTo(contract);
    VersionRules.addTo(contract);
    DamageRules.addTo(contract);
    QuotaRules.addTo(contract);
    OptionRules.addTo(contract);
    SnapshotRules.addTo(contract);
    WaiverRules.addTo(contract);
    FormatRules.addTo(contract);
    return contract;
  }

  /** Returns the rules for a content script whose worker has called {@link Shared#open}. */
  static Contract ofContentScript() {
    Contract contract = new Contract();
    ContentScriptRules.addTo(contract);
    return contract;
  }

  void rule(String name, Rule rule) {
    Check.that(rules.put(name, rule) == null, name + " is a new name");
  }

  Set<String> names() {
    return rules.keySet();
  }

  void check(String name, Raw raw) throws Exception {
    Objects.requireNonNull(rules.get(name)).check(raw);
  }
}
