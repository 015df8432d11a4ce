package dev.samovar.schemas.parse;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Facts;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Problems;
import dev.samovar.schemas.model.Words;
import dev.samovar.schemas.parse.SchemaFiles.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Reads schema files into the model. Each type written inline becomes a declaration of its own. */
public final class Parser {
  private Parser() {}

  /** Parses the files. The result is only fit to be written if there are no problems. */
  public static Api parse(List<Path> files, Problems problems) {
    List<Source> sources = SchemaFiles.read(files, problems);
    Symbols symbols = new Symbols(sources, problems);
    Map<String, String> homes = new HashMap<>();
    for (Source source : sources) {
      String name = source.namespace().path("namespace").asString();
      Info root = new Info(source.file(), name, "", "", Facts.DEFAULT, false, 0, "");
      Info info = Place.info(root, name, source.namespace());
      String home = homes.putIfAbsent(name, source.file());
      if (home != null) {
        problems.add(info, "this namespace is also in " + home + ". Keep one of them");
      } else {
        namespace(info, source.namespace(), symbols);
      }
    }
    return new Api(symbols.declarations);
  }

  private static void namespace(Info info, JsonNode node, Symbols symbols) {
    ShapeParser shapes = new ShapeParser(symbols);
    Naming naming = declared(Words.pascal(info.name()) + "Api");
    Place place = new Place(info, naming, naming, false);
    Body body = new Body.Namespace(shapes.members.parse(info.path(), node, place, true));
    symbols.declare(info.path(), info, naming, body);

    Set<String> seen = new HashSet<>();
    for (JsonNode type : node.path("types")) {
      String name = Symbols.typeName(info.name(), type);
      Info typeInfo = Place.info(info.with(info.facts().ofValue()), name, type);
      if (!seen.add(name)) {
        symbols.problems.add(typeInfo, "this type is declared twice. Keep one of them");
      }
      Naming typeNaming = declared(Place.text(type, "javaName", Words.pascal(name)));
      shapes.declare(
          type, new Place(typeInfo, typeNaming, typeNaming, symbols.isSetting(typeInfo.path())));
    }
  }

  private static Naming declared(String name) {
    return new Naming(null, name, name + "Type", true);
  }
}
