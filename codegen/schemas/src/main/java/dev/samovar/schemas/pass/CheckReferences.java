package dev.samovar.schemas.pass;

import dev.samovar.schemas.model.Api;
import dev.samovar.schemas.model.Body;
import dev.samovar.schemas.model.Declaration;
import dev.samovar.schemas.model.Problems;
import dev.samovar.schemas.model.Shape;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds references that resolve but have no Java form: {@code A} declared as an array of {@code A},
 * a list of callbacks, or a rule's condition that is no dictionary.
 */
public final class CheckReferences {
  private CheckReferences() {}

  /** Notes the problems. */
  public static void run(Api api, Problems problems) {
    for (Declaration type : api.declarations()) {
      if (type.body() instanceof Body.Alias alias
          && reaches(api, alias.target(), type.id(), new HashSet<>())) {
        problems.add(type.info(), "is defined by itself. Put an object type into the cycle");
      }
      if (type.body().shapes().anyMatch(shape -> collectsCallbacks(api, shape))) {
        problems.add(
            type.info(),
            "has an array or map of a function type. Write \"type\": \"function\" there");
      }
      if (type.body() instanceof Body.Family family) {
        for (Shape.Ref member : family.members()) {
          if (!(api.get(member.id()).body() instanceof Body.Dictionary)) {
            problems.add(type.info(), member.id() + " cannot be part of a rule: it is no object");
          }
        }
      }
    }
  }

  private static boolean collectsCallbacks(Api api, Shape shape) {
    boolean collection = shape instanceof Shape.ListOf || shape instanceof Shape.MapOf;
    return (collection
            && shape.parts().get(0) instanceof Shape.Ref item
            && api.get(item.id()).body() instanceof Body.Callback)
        || shape.parts().stream().anyMatch(part -> collectsCallbacks(api, part));
  }

  private static boolean reaches(Api api, Shape shape, String id, Set<String> seen) {
    if (shape instanceof Shape.Ref ref) {
      return ref.id().equals(id)
          || (seen.add(ref.id())
              && api.get(ref.id()).body() instanceof Body.Alias alias
              && reaches(api, alias.target(), id, seen));
    }
    // A named choice is a class, which may mention itself, though not as one of its own options.
    boolean hasClass = shape instanceof Shape.Choice choice && choice.name() != null;
    return shape.parts().stream()
        .filter(part -> !hasClass || part instanceof Shape.Ref)
        .anyMatch(part -> reaches(api, part, id, seen));
  }
}
