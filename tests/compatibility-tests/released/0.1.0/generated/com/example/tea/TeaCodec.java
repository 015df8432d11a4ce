package com.example.tea;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.internal.Adapters;
import dev.samovar.codec.internal.Checks;
import dev.samovar.codec.internal.Containers;
import dev.samovar.codec.internal.EnumCodec;
import dev.samovar.codec.internal.Node;
import dev.samovar.codec.internal.NodeCodec;
import dev.samovar.codec.internal.RawCodec;
import dev.samovar.codec.internal.RecordCodec;
import dev.samovar.codec.internal.Scalars;
import dev.samovar.codec.internal.SchemaTemplate;
import dev.samovar.codec.internal.TextCodecs;
import dev.samovar.codec.internal.TimeCodecs;
import dev.samovar.codec.internal.Trail;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The codec of {@link Tea}. Generated: edit that type instead.
 */
@SchemaTemplate({"{\"type\":\"object\",\"description\":\"A tea on sale.\",\"properties\":{\"name\":{\"type\":\"string\",\"pattern\":\"\\\\S\",\"minLength\":2,\"maxLength\":20},\"origin\":{\"samovar:type\":\"com.example.tea.Tea.Origin\",\"samovar:arguments\":[]},\"numbers\":{\"samovar:type\":\"com.example.tea.Tea.Numbers\",\"samovar:arguments\":[]},\"picked\":{\"type\":\"string\",\"format\":\"date-time\",\"pattern\":\"^(?:\\\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\\\d\\\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T(?:[01]\\\\d|2[0-3]):[0-5]\\\\d:[0-5]\\\\d(?:\\\\.\\\\d{1,9})?(?:Z|[+-](?:[01]\\\\d|2[0-3]):[0-5]\\\\d)$\"},\"steep\":{\"type\":\"string\",\"pattern\":\"^-?P(?:\\\\d{1,12}D|(?:\\\\d{1,12}D)?T(?=\\\\d)(?:\\\\d{1,15}H)?(?:\\\\d{1,15}M)?(?:\\\\d{1,15}(?:\\\\.\\\\d{1,9})?S)?)$\"},\"id\":{\"type\":\"string\",\"format\":\"uuid\",\"pattern\":\"^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$\"},\"seal\":{\"type\":\"string\",\"contentEncoding\":\"base64\",\"pattern\":\"^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$\",\"allOf\":[{\"pattern\":\"^[^=]{0,6}=*$\"}]},\"extra\":{},\"tags\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"maxLength\":8},\"minItems\":1},\"blend\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"enum\":[\"GREEN\",\"black\"]},\"uniqueItems\":true},\"stock\":{\"type\":\"object\",\"propertyNames\":{\"type\":\"string\",\"enum\":[\"LEAF\",\"DUST\"]},\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"maxProperties\":2},\"note\":{\"type\":[\"string\",\"null\"]},\"pairsWith\":{\"anyOf\":[{\"samovar:type\":\"com.example.tea.Tea\",\"samovar:arguments\":[]},{\"type\":\"null\"}]},\"colour\":{\"type\":\"string\"},\"slogan\":{},\"recipe\":{\"samovar:type\":\"com.example.tea.Step\",\"samovar:arguments\":[]},\"box\":{\"samovar:type\":\"com.example.tea.Box\",\"samovar:arguments\":[{\"type\":\"string\"}]},\"score\":{\"samovar:type\":\"com.example.tea.Outcome\",\"samovar:arguments\":[{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}]}},\"required\":[\"name\",\"origin\",\"numbers\",\"picked\",\"steep\",\"id\",\"seal\",\"extra\",\"tags\",\"blend\",\"stock\",\"colour\",\"slogan\",\"recipe\",\"box\",\"score\"]}"})
@SuppressWarnings({"all", "deprecation", "removal", "NullAway"})
public final class TeaCodec extends RecordCodec<Tea> {
  /**
   * The codec.
   */
  public static final Codec<Tea> INSTANCE = new TeaCodec();

  private final NodeCodec<String> name;

  private final NodeCodec<Tea.Origin> origin;

  private final NodeCodec<Tea.Numbers> numbers;

  private final NodeCodec<Instant> picked;

  private final NodeCodec<Duration> steep;

  private final NodeCodec<UUID> id;

  private final NodeCodec<byte[]> seal;

  private final NodeCodec<JsonValue> extra;

  private final NodeCodec<List<String>> tags;

  private final NodeCodec<Set<Tea.Kind>> blend;

  private final NodeCodec<Map<Tea.Grade, Integer>> stock;

  private final NodeCodec<Optional<String>> note;

  private final NodeCodec<Tea> pairsWith;

  private final NodeCodec<Colour> colour;

  private final NodeCodec<String> slogan;

  private final NodeCodec<Step> recipe;

  private final NodeCodec<Box<String>> box;

  private final NodeCodec<Outcome<Integer>> score;

  private TeaCodec() {
    this.name = Checks.length(Checks.length(Checks.pattern(Scalars.strings(), "\\S",
        "must not be blank"), 2, Integer.MAX_VALUE, "at least 2 characters", true),
        0, 20, "at most 20 characters", true);
    this.origin = (NodeCodec<Tea.Origin>) Tea_OriginCodec.INSTANCE;
    this.numbers = (NodeCodec<Tea.Numbers>) Tea_NumbersCodec.INSTANCE;
    this.picked = TimeCodecs.instants();
    this.steep = TimeCodecs.durations();
    this.id = TextCodecs.uuids();
    this.seal = Checks.pattern(TextCodecs.bytes(), "^[^=]{0,6}=*$", "at most 4 bytes");
    this.extra = new RawCodec();
    this.tags = Checks.elements(Containers.list(Checks.length(Scalars.strings(),
        0, 8, "at most 8 characters", true)), 1, Integer.MAX_VALUE, "must not be empty", false);
    this.blend = Containers.set(new EnumCodec<>(new Tea.Kind[] {Tea.Kind.GREEN, Tea.Kind.BLACK},
        "GREEN", "black"));
    this.stock = Checks.entries(Containers.map(new EnumCodec<>(new Tea.Grade[] {Tea.Grade.LEAF,
        Tea.Grade.DUST}, "LEAF", "DUST"), Scalars.ints()), 0, 2, "at most 2 entries", true);
    this.note = Adapters.optional(Scalars.strings());
    this.pairsWith = Adapters.nullable(this);
    this.colour = Adapters.<Colour>lazy(() -> Colour.INSTANCE);
    this.slogan = Adapters.<String>lazy(() -> new Shouted());
    this.recipe = (NodeCodec<Step>) StepCodec.INSTANCE;
    this.box = (NodeCodec<Box<String>>) BoxCodec.of(Scalars.strings());
    this.score = (NodeCodec<Outcome<Integer>>) OutcomeCodec.of(Scalars.ints());
  }

  /**
   * Returns the JSON Schema (2020-12). It is in a bundle only if used.
   */
  public static JsonValue schema() {
    return JsonValue.parse("{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"title\":\"Tea\",\"type\":\"object\",\"description\":\"A tea on sale.\",\"properties\":{\"name\":{\"type\":\"string\",\"pattern\":\"\\\\S\",\"minLength\":2,\"maxLength\":20},\"origin\":{\"$ref\":\"#/$defs/Origin\"},\"numbers\":{\"$ref\":\"#/$defs/Numbers\"},\"picked\":{\"type\":\"string\",\"format\":\"date-time\",\"pattern\":\"^(?:\\\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\\\d\\\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)T(?:[01]\\\\d|2[0-3]):[0-5]\\\\d:[0-5]\\\\d(?:\\\\.\\\\d{1,9})?(?:Z|[+-](?:[01]\\\\d|2[0-3]):[0-5]\\\\d)$\"},\"steep\":{\"type\":\"string\",\"pattern\":\"^-?P(?:\\\\d{1,12}D|(?:\\\\d{1,12}D)?T(?=\\\\d)(?:\\\\d{1,15}H)?(?:\\\\d{1,15}M)?(?:\\\\d{1,15}(?:\\\\.\\\\d{1,9})?S)?)$\"},\"id\":{\"type\":\"string\",\"format\":\"uuid\",\"pattern\":\"^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$\"},\"seal\":{\"type\":\"string\",\"contentEncoding\":\"base64\",\"pattern\":\"^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$\",\"allOf\":[{\"pattern\":\"^[^=]{0,6}=*$\"}]},\"extra\":{},\"tags\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"maxLength\":8},\"minItems\":1},\"blend\":{\"type\":\"array\",\"items\":{\"type\":\"string\",\"enum\":[\"GREEN\",\"black\"]},\"uniqueItems\":true},\"stock\":{\"type\":\"object\",\"propertyNames\":{\"type\":\"string\",\"enum\":[\"LEAF\",\"DUST\"]},\"additionalProperties\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647},\"maxProperties\":2},\"note\":{\"type\":[\"string\",\"null\"]},\"pairsWith\":{\"anyOf\":[{\"$ref\":\"#\"},{\"type\":\"null\"}]},\"colour\":{\"type\":\"string\"},\"slogan\":{},\"recipe\":{\"$ref\":\"#/$defs/Step\"},\"box\":{\"$ref\":\"#/$defs/Box\"},\"score\":{\"$ref\":\"#/$defs/Outcome\"}},\"required\":[\"name\",\"origin\",\"numbers\",\"picked\",\"steep\",\"id\",\"seal\",\"extra\",\"tags\",\"blend\",\"stock\",\"colour\",\"slogan\",\"recipe\",\"box\",\"score\"],\"$defs\":{\"Origin\":{\"type\":\"object\",\"properties\":{\"country\":{\"type\":\"string\",\"pattern\":\"^(?:[A-Z]{2})$\"},\"site\":{\"type\":\"string\",\"pattern\":\"^(?=[^\\\\s\\\\x00-\\\\x1f\\\\x7f]*$)(?:(?:[hH][tT][tT][pP]|[hH][tT][tT][pP][sS])://(?:[^/?#\\\\\\\\]*@)?(?:\\\\[[\\\\dA-Fa-f:.]+\\\\]|[^/?#\\\\\\\\@:\\\\[\\\\]<>^|]+)(?::\\\\d{0,5})?(?:[/?#]|$))\"},\"seller\":{\"type\":[\"string\",\"null\"],\"pattern\":\"^[\\\\w.!#$%&'*+/=?^`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\\\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$\"},\"constructor\":{\"type\":\"string\",\"default\":\"unknown\"},\"€ per kg\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"default\":25}},\"required\":[\"country\",\"site\"],\"additionalProperties\":false},\"Numbers\":{\"type\":\"object\",\"properties\":{\"fresh\":{\"type\":\"boolean\",\"const\":true},\"year\":{\"type\":\"integer\",\"minimum\":-128,\"maximum\":127},\"altitude\":{\"type\":\"integer\",\"minimum\":-32768,\"maximum\":32767},\"celsius\":{\"type\":\"integer\",\"minimum\":1,\"maximum\":100},\"leaves\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"grams\":{\"type\":\"number\",\"minimum\":-3.4028235e+38,\"maximum\":3.4028235e+38},\"litres\":{\"type\":\"number\",\"exclusiveMinimum\":0,\"exclusiveMaximum\":1},\"size\":{\"type\":\"string\",\"pattern\":\"^[\\\\x00-￿]$\"}},\"required\":[\"fresh\",\"year\",\"altitude\",\"celsius\",\"leaves\",\"grams\",\"litres\",\"size\"]},\"Step\":{\"anyOf\":[{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"pour\"},\"millilitres\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647,\"exclusiveMinimum\":0}},\"required\":[\"do\",\"millilitres\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Rest\"}},\"required\":[\"do\"]},{\"type\":\"object\",\"properties\":{\"do\":{\"type\":\"string\",\"const\":\"Sequence\"},\"steps\":{\"type\":\"array\",\"items\":{\"$ref\":\"#/$defs/Step\"}}},\"required\":[\"do\",\"steps\"]}]},\"Box\":{\"type\":\"object\",\"properties\":{\"content\":{\"type\":\"string\"},\"spares\":{\"type\":\"array\",\"items\":{\"type\":\"string\"}}},\"required\":[\"content\",\"spares\"]},\"Outcome\":{\"anyOf\":[{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Good\"},\"value\":{\"type\":\"integer\",\"minimum\":-2147483648,\"maximum\":2147483647}},\"required\":[\"type\",\"value\"]},{\"type\":\"object\",\"properties\":{\"type\":{\"type\":\"string\",\"const\":\"Bad\"},\"reason\":{\"type\":\"string\"}},\"required\":[\"type\",\"reason\"]}]}}}");
  }

  @Override
  protected Tea readFields(Node json, Trail trail) {
    int mark = trail.count();
    String name = this.name.read(json.field("name"), trail);
    trail.at("name");
    Tea.Origin origin = this.origin.read(json.field("origin"), trail);
    trail.at("origin");
    Tea.Numbers numbers = this.numbers.read(json.field("numbers"), trail);
    trail.at("numbers");
    Instant picked = this.picked.read(json.field("picked"), trail);
    trail.at("picked");
    Duration steep = this.steep.read(json.field("steep"), trail);
    trail.at("steep");
    UUID id = this.id.read(json.field("id"), trail);
    trail.at("id");
    byte[] seal = this.seal.read(json.field("seal"), trail);
    trail.at("seal");
    JsonValue extra = this.extra.read(json.field("extra"), trail);
    trail.at("extra");
    List<String> tags = this.tags.read(json.field("tags"), trail);
    trail.at("tags");
    Set<Tea.Kind> blend = this.blend.read(json.field("blend"), trail);
    trail.at("blend");
    Map<Tea.Grade, Integer> stock = this.stock.read(json.field("stock"), trail);
    trail.at("stock");
    Optional<String> note = this.note.read(json.field("note"), trail);
    trail.at("note");
    Tea pairsWith = this.pairsWith.read(json.field("pairsWith"), trail);
    trail.at("pairsWith");
    Colour colour = this.colour.read(json.field("colour"), trail);
    trail.at("colour");
    String slogan = this.slogan.read(json.field("slogan"), trail);
    trail.at("slogan");
    Step recipe = this.recipe.read(json.field("recipe"), trail);
    trail.at("recipe");
    Box<String> box = this.box.read(json.field("box"), trail);
    trail.at("box");
    Outcome<Integer> score = this.score.read(json.field("score"), trail);
    trail.at("score");
    return trail.count() == mark ? new Tea(name, origin, numbers, picked, steep, id, seal, extra,
        tags, blend, stock, note, pairsWith, colour, slogan, recipe, box, score) : null;
  }

  @Override
  protected void writeFields(Tea value, Node json, Trail trail) {
    json.field("name", this.name.writeAny(value.name(), trail));
    trail.at("name");
    json.field("origin", this.origin.writeAny(value.origin(), trail));
    trail.at("origin");
    json.field("numbers", this.numbers.writeAny(value.numbers(), trail));
    trail.at("numbers");
    json.field("picked", this.picked.writeAny(value.picked(), trail));
    trail.at("picked");
    json.field("steep", this.steep.writeAny(value.steep(), trail));
    trail.at("steep");
    json.field("id", this.id.writeAny(value.id(), trail));
    trail.at("id");
    json.field("seal", this.seal.writeAny(value.seal(), trail));
    trail.at("seal");
    json.field("extra", this.extra.writeAny(value.extra(), trail));
    trail.at("extra");
    json.field("tags", this.tags.writeAny(value.tags(), trail));
    trail.at("tags");
    json.field("blend", this.blend.writeAny(value.blend(), trail));
    trail.at("blend");
    json.field("stock", this.stock.writeAny(value.stock(), trail));
    trail.at("stock");
    json.field("note", this.note.writeAny(value.note(), trail));
    trail.at("note");
    json.field("pairsWith", this.pairsWith.writeAny(value.pairsWith(), trail));
    trail.at("pairsWith");
    json.field("colour", this.colour.writeAny(value.colour(), trail));
    trail.at("colour");
    json.field("slogan", this.slogan.writeAny(value.slogan(), trail));
    trail.at("slogan");
    json.field("recipe", this.recipe.writeAny(value.recipe(), trail));
    trail.at("recipe");
    json.field("box", this.box.writeAny(value.box(), trail));
    trail.at("box");
    json.field("score", this.score.writeAny(value.score(), trail));
    trail.at("score");
  }
}
