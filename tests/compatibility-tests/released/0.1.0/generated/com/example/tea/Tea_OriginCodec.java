package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Tea.Origin}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"country\":{\"type\":\"string\",\"pattern\":\"^(?:[A-Z]{2})$\"},\"site\":{\"type\":\"string\",\"pattern\":\"^(?=[^\\\\s\\\\x00-\\\\x1f\\\\x7f]*$)(?:(?:[hH][tT][tT][pP]|[hH][tT][tT][pP][sS])://(?:[^/?#\\\\\\\\]*@)?(?:\\\\[[\\\\dA-Fa-f:.]+\\\\]|[^/?#\\\\\\\\@:\\\\[\\\\]<>^|]+)(?::\\\\d{0,5})?(?:[/?#]|$))\"},\"seller\":{\"type\":[\"string\",\"null\"],\"pattern\":\"^[\\\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\\\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$\"},\"constructor\":{\"type\":\"string\",\"default\":\"unknown\"},\"€ per kg\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"default\":25}},\"required\":[\"country\",\"site\"],\"additionalProperties\":false}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Tea_OriginCodec extends RecordCodec<Tea.Origin> {
  /**
   * The codec.
   */
  public static final Codec<Tea.Origin> INSTANCE = new Tea_OriginCodec();

  private final NodeCodec<String> country;

  private final NodeCodec<String> site;

  private final NodeCodec<String> seller;

  private final NodeCodec<String> grower;

  private final NodeCodec<Integer> price;

  private Tea_OriginCodec() {
    this.country = Checks.pattern(Scalars.strings(), "^(?:[A-Z]{2})$", "must be a country code");
    this.site = Checks.pattern(Scalars.strings(),
        "^(?=[^\\s\\x00-\\x1f\\x7f]*$)(?:(?:[hH][tT][tT][pP]|[hH][tT][tT][pP][sS])://(?:[^/?#\\\\]*@)?(?:\\[[\\dA-Fa-f:.]+\\]|[^/?#\\\\@:\\[\\]<>^|]+)(?::\\d{0,5})?(?:[/?#]|$))",
        "must be a URL with the scheme http or https");
    this.seller = Adapters.nullable(Checks.pattern(Scalars.strings(),
        "^[\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$",
        "must be an email address"));
    this.grower = Adapters.withDefault(Scalars.strings(), "\"unknown\"");
    this.price = Adapters.withDefault(Scalars.ints(), "25");
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Origin\",\"type\":\"object\",\"properties\":{\"country\":{\"type\":\"string\",\"pattern\":\"^(?:[A-Z]{2})$\"},\"site\":{\"type\":\"string\",\"pattern\":\"^(?=[^\\\\s\\\\x00-\\\\x1f\\\\x7f]*$)(?:(?:[hH][tT][tT][pP]|[hH][tT][tT][pP][sS])://(?:[^/?#\\\\\\\\]*@)?(?:\\\\[[\\\\dA-Fa-f:.]+\\\\]|[^/?#\\\\\\\\@:\\\\[\\\\]<>^|]+)(?::\\\\d{0,5})?(?:[/?#]|$))\"},\"seller\":{\"type\":[\"string\",\"null\"],\"pattern\":\"^[\\\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\\\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$\"},\"constructor\":{\"type\":\"string\",\"default\":\"unknown\"},\"€ per kg\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"default\":25}},\"required\":[\"country\",\"site\"],\"additionalProperties\":false}");
  }

  @Override
  protected Tea.Origin readFields(Node json, Trail trail) {
    int mark = trail.count();
    String country = this.country.read(json.field("country"), trail);
    trail.at("country");
    String site = this.site.read(json.field("site"), trail);
    trail.at("site");
    String seller = this.seller.read(json.field("seller"), trail);
    trail.at("seller");
    String grower = this.grower.readField(json, "constructor", trail);
    Integer price = this.price.readField(json, "€ per kg", trail);
    refuseUnknown(json, trail, "country", "site", "seller", "constructor", "€ per kg");
    return trail.count() == mark ? new Tea.Origin(country, site, seller, grower,
        (int) price) : null;
  }

  @Override
  protected void writeFields(Tea.Origin value, Node json, Trail trail) {
    json.field("country", this.country.writeAny(value.country(), trail));
    trail.at("country");
    json.field("site", this.site.writeAny(value.site(), trail));
    trail.at("site");
    json.field("seller", this.seller.writeAny(value.seller(), trail));
    trail.at("seller");
    this.grower.writeField(json, "constructor", value.grower(), trail);
    this.price.writeField(json, "€ per kg", value.price(), trail);
  }
}
