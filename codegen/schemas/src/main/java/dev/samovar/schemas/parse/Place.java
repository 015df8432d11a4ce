package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Facts;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Words;
import java.util.List;
import tools.jackson.databind.JsonNode;

/**
 * Where the parser stands.
 *
 * @param info what it is reading
 * @param naming what an object or enum written inline here is called
 * @param callbackNaming what a function written inline here is called
 * @param inSetting whether {@code any} stands for the value of a setting
 */
record Place(Info info, Naming naming, Naming callbackNaming, boolean inSetting) {
  /** Reads what is common to all named things, given the one that holds it. */
  static Info info(Info parent, String name, JsonNode node) {
    Facts outer = parent.facts();
    Facts facts =
        new Facts(
            Math.max(outer.since(), node.path("since").asInt(0)),
            strings(node, "permissions", outer.permissions()),
            strings(node, "manifestKeys", outer.manifestKeys()),
            strings(node, "contexts", outer.contexts()),
            strings(node, "platforms", outer.platforms()),
            text(node, "channel", outer.channel()),
            node.path("policyInstalled").asBoolean(outer.policyInstalled()),
            text(node, "userSwitch", outer.userSwitch()));
    JsonNode deprecated = node.path("deprecated");
    return new Info(
        parent.file(),
        parent.namespace(),
        parent.path().isEmpty() ? name : parent.path() + "." + name,
        name,
        facts,
        deprecated.isString() || deprecated.asBoolean(false),
        node.path("deprecatedSince").asInt(0),
        text(node, "description", ""));
  }

  static String text(JsonNode node, String key, String otherwise) {
    return node.path(key).isString() ? node.path(key).asString() : otherwise;
  }

  static boolean flag(JsonNode node, String key) {
    return node.path(key).asBoolean(false);
  }

  private static List<String> strings(JsonNode node, String key, List<String> inherited) {
    JsonNode values = node.path(key);
    return values.isArray() ? values.valueStream().map(it -> it.asString("")).toList() : inherited;
  }

  /** Returns the place of a property, whose inline types are nested in its owner. */
  Place property(String ownerId, String name, JsonNode node) {
    String type = Words.pascal(name);
    return new Place(
        info(info, name, node),
        new Naming(ownerId, type, type + "Value", false),
        Naming.of(ownerId, type + (name.startsWith("on") ? "Listener" : "Callback")),
        inSetting);
  }

  /**
   * Returns the place of a function or event. Its namings are the prefix for what it holds. A
   * namespace's inline types stand in its package, where they are easiest to import.
   */
  Place member(String ownerId, String name, JsonNode node) {
    String prefix = Words.pascal(name);
    return new Place(
        info(info, name, node),
        Naming.of(ownerId.equals(info.namespace()) ? null : ownerId, prefix),
        Naming.of(ownerId, prefix),
        inSetting);
  }

  /**
   * {@code query(queryInfo)} gives QueryInfo, {@code setIcon(details)} SetIconDetails, and {@code
   * deleteRange(range)} DeleteRangeDetails, which does not stutter.
   */
  Place parameter(String name, JsonNode node) {
    String type = Words.pascal(name);
    String qualified = naming.preferred() + (naming.preferred().endsWith(type) ? "Details" : type);
    return new Place(
        info(info, name, node),
        new Naming(
            naming.enclosing(),
            Words.isCompound(name) ? type : qualified,
            naming.fallback() + type,
            false),
        Naming.of(callbackNaming.enclosing(), callbackNaming.preferred() + type),
        inSetting);
  }

  /** Results are named after their function: a callback's parameter name is no part of the API. */
  Place result(JsonNode node) {
    return new Place(
        info(info, "return", node),
        new Naming(
            naming.enclosing(),
            naming.preferred() + "Result",
            naming.fallback() + "Outcome",
            false),
        Naming.of(callbackNaming.enclosing(), callbackNaming.preferred() + "Result"),
        inSetting);
  }

  /** Returns the place of an array's items or a map's values. */
  Place item() {
    return named(
        new Naming(
            naming.enclosing(),
            Words.singular(naming.preferred()),
            Words.singular(naming.fallback()),
            false));
  }

  Place named(Naming other) {
    return new Place(info, other, callbackNaming, inSetting);
  }

  Place with(Info other) {
    return new Place(other, naming, callbackNaming, inSetting);
  }
}
