package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.NarrowScalars;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.Trail;

/**
 * The codec of {@link Tea.Numbers}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"properties\":{\"fresh\":{\"type\":\"boolean\",\"const\":true},\"year\":{\"type\":\"integer\",\"minimum\":-128,\"maximum\":127},\"altitude\":{\"type\":\"integer\",\"minimum\":-32768,\"maximum\":32767},\"celsius\":{\"type\":\"integer\",\"minimum\":1,\"maximum\":100},\"leaves\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"grams\":{\"type\":\"number\",\"minimum\":-3.4028235e+38,\"maximum\":3.4028235e+38},\"litres\":{\"type\":\"number\",\"exclusiveMinimum\":0,\"exclusiveMaximum\":1},\"size\":{\"type\":\"string\",\"pattern\":\"^[\\\\x00-￿]$\"}},\"required\":[\"fresh\",\"year\",\"altitude\",\"celsius\",\"leaves\",\"grams\",\"litres\",\"size\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class Tea_NumbersCodec extends RecordCodec<Tea.Numbers> {
  /**
   * The codec.
   */
  public static final Codec<Tea.Numbers> INSTANCE = new Tea_NumbersCodec();

  private final NodeCodec<Boolean> fresh;

  private final NodeCodec<Byte> year;

  private final NodeCodec<Short> altitude;

  private final NodeCodec<Integer> celsius;

  private final NodeCodec<Long> leaves;

  private final NodeCodec<Float> grams;

  private final NodeCodec<Double> litres;

  private final NodeCodec<Character> size;

  private Tea_NumbersCodec() {
    this.fresh = Checks.constant(Scalars.booleans(), true, "must be true");
    this.year = NarrowScalars.bytes();
    this.altitude = NarrowScalars.shorts();
    this.celsius = Checks.range(Checks.range(Scalars.ints(),
        1.0, Double.POSITIVE_INFINITY, "at least 1", true),
        Double.NEGATIVE_INFINITY, 100.0, "at most 100", true);
    this.leaves = Scalars.longs();
    this.grams = NarrowScalars.floats();
    this.litres = Checks.range(Checks.range(Scalars.doubles(),
        4.9E-324, Double.POSITIVE_INFINITY, "more than 0", true),
        Double.NEGATIVE_INFINITY, 0.9999999999999999, "less than 1", true);
    this.size = NarrowScalars.chars();
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Numbers\",\"type\":\"object\",\"properties\":{\"fresh\":{\"type\":\"boolean\",\"const\":true},\"year\":{\"type\":\"integer\",\"minimum\":-128,\"maximum\":127},\"altitude\":{\"type\":\"integer\",\"minimum\":-32768,\"maximum\":32767},\"celsius\":{\"type\":\"integer\",\"minimum\":1,\"maximum\":100},\"leaves\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"grams\":{\"type\":\"number\",\"minimum\":-3.4028235e+38,\"maximum\":3.4028235e+38},\"litres\":{\"type\":\"number\",\"exclusiveMinimum\":0,\"exclusiveMaximum\":1},\"size\":{\"type\":\"string\",\"pattern\":\"^[\\\\x00-￿]$\"}},\"required\":[\"fresh\",\"year\",\"altitude\",\"celsius\",\"leaves\",\"grams\",\"litres\",\"size\"]}");
  }

  @Override
  protected Tea.Numbers readFields(Node json, Trail trail) {
    int mark = trail.count();
    Boolean fresh = this.fresh.read(json.field("fresh"), trail);
    trail.at("fresh");
    Byte year = this.year.read(json.field("year"), trail);
    trail.at("year");
    Short altitude = this.altitude.read(json.field("altitude"), trail);
    trail.at("altitude");
    Integer celsius = this.celsius.read(json.field("celsius"), trail);
    trail.at("celsius");
    Long leaves = this.leaves.read(json.field("leaves"), trail);
    trail.at("leaves");
    Float grams = this.grams.read(json.field("grams"), trail);
    trail.at("grams");
    Double litres = this.litres.read(json.field("litres"), trail);
    trail.at("litres");
    Character size = this.size.read(json.field("size"), trail);
    trail.at("size");
    return trail.count() == mark ? new Tea.Numbers((boolean) fresh, (byte) year, (short) altitude,
        (int) celsius, (long) leaves, (float) grams, (double) litres, (char) size) : null;
  }

  @Override
  protected void writeFields(Tea.Numbers value, Node json, Trail trail) {
    json.field("fresh", this.fresh.writeAny(value.fresh(), trail));
    trail.at("fresh");
    json.field("year", this.year.writeAny(value.year(), trail));
    trail.at("year");
    json.field("altitude", this.altitude.writeAny(value.altitude(), trail));
    trail.at("altitude");
    json.field("celsius", this.celsius.writeAny(value.celsius(), trail));
    trail.at("celsius");
    json.field("leaves", this.leaves.writeAny(value.leaves(), trail));
    trail.at("leaves");
    json.field("grams", this.grams.writeAny(value.grams(), trail));
    trail.at("grams");
    json.field("litres", this.litres.writeAny(value.litres(), trail));
    trail.at("litres");
    json.field("size", this.size.writeAny(value.size(), trail));
    trail.at("size");
  }
}
