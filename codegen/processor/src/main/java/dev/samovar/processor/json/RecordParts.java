package dev.samovar.processor.json;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Finds the members that a record's component stands for. */
final class RecordParts {
  private RecordParts() {}

  /**
   * Returns a component's field, its accessor and its parameter of the canonical constructor, in
   * that order. Each of the last two is either written out or made by javac.
   */
  static List<Element> of(TypeElement record, int index, Types types) {
    List<VariableElement> fields = TypeGraph.fieldsOf(record);
    List<Element> parts = new ArrayList<>(List.of(fields.get(index)));
    ExecutableElement accessor = record.getRecordComponents().get(index).getAccessor();
    if (accessor != null) {
      parts.add(accessor);
    }
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(record.getEnclosedElements())) {
      if (isCanonical(constructor, fields, types)) {
        parts.add(constructor.getParameters().get(index));
      }
    }
    return parts;
  }

  private static boolean isCanonical(
      ExecutableElement constructor, List<VariableElement> fields, Types types) {
    List<? extends VariableElement> parameters = constructor.getParameters();
    return parameters.size() == fields.size()
        && IntStream.range(0, fields.size())
            .allMatch(i -> types.isSameType(parameters.get(i).asType(), fields.get(i).asType()));
  }
}
