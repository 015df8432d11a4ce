package dev.samovar.schemas.pass;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Info;
import dev.samovar.schemas.model.Members;
import dev.samovar.schemas.model.Naming;
import dev.samovar.schemas.model.Shape;
import dev.samovar.schemas.model.Slot;
import dev.samovar.schemas.model.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns an object with functions that only goes to Chrome into a dictionary of callbacks, since it
 * is the user who implements it.
 *
 * <p>Before: {@code plugin.stringify(recording)} calls an object that nobody can make. After:
 * {@code RecorderExtensionPlugin.create(recording -> …)}.
 */
public final class PluginsToDictionaries {
  private PluginsToDictionaries() {}

  /** Returns the API with such objects replaced. */
  public static Api run(Api api) {
    Directions directions = new Directions(api);
    List<Declaration> result = new ArrayList<>(api.declarations());
    for (Declaration type : api.declarations()) {
      if (type.body() instanceof Body.Handle handle
          && handle.members().events().isEmpty()
          && directions.isSent(type.id())
          && !directions.isReceived(type.id())) {
        List<Slot> fields = new ArrayList<>(handle.members().properties());
        for (Members.Function function : handle.members().functions()) {
          Declaration callback = callback(type, function);
          result.add(callback);
          fields.add(new Slot(function.info(), new Shape.Ref(callback.id(), null), false));
        }
        result.add(type.with(new Body.Dictionary(fields, Body.Maker.SENDER)));
      }
    }
    return new Api(result);
  }

  private static Declaration callback(Declaration owner, Members.Function function) {
    Info info = function.info();
    return new Declaration(
        info.path() + "#callback",
        info.ofInlineType(),
        Naming.of(owner.id(), Words.pascal(info.name()) + "Callback"),
        new Body.Callback(Words.camel(info.name()), function.signature()));
  }
}
