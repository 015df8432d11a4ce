package dev.samovar.processor.json;

import dev.samovar.codec.Json;
import dev.samovar.codec.JsonValue;
import dev.samovar.processor.json.Declaration.Component;
import dev.samovar.processor.json.Declaration.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Json} types from source. */
final class Declarations {
  private final JsonTypes jsonTypes;
  private final ConstraintAudit audit;
  private final Types types;

  Declarations(JsonTypes jsonTypes, ConstraintAudit audit) {
    this.audit = audit;
    this.jsonTypes = jsonTypes;
    this.types = jsonTypes.environment().getTypeUtils();
  }

  /** Returns null after adding all that is wrong with the type to {@code refusals}. */
  @Nullable Declaration read(TypeElement type, List<Refusal> refusals) {
    try {
      Json settings = Objects.requireNonNull(JsonTypeNames.settings(type));
      checkAnnotations(type);
      Declaration declaration;
      if (type.getKind() == ElementKind.RECORD) {
        declaration = record(type, settings.strict(), refusals);
      } else if (type.getKind() == ElementKind.ENUM) {
        Shape shape = Shapes.enumeration(type, audit);
        declaration = new Declaration.OfEnum(shape.codec(), shape.template());
      } else if (JsonTypeNames.isUnion(type)) {
        declaration = union(type, settings.tag());
      } else {
        throw new Refusal(
            "@Json needs a record, an enum or a sealed interface. Make %s one, or write a Codec for"
                + " it and name that with @Json.With.",
            type.getSimpleName());
      }
      return refusals.isEmpty() ? declaration : null;
    } catch (Refusal refusal) {
      refusals.add(refusal.at(type));
      return null;
    }
  }

  private void checkAnnotations(TypeElement type) throws Refusal {
    JsonTypeNames.requireVisible(type, type, jsonTypes.environment().getElementUtils());
    for (AnnotationMirror mark : new Marks(type.asType(), type.getAnnotationMirrors()).all()) {
      if (Constraints.isConstraint(mark)) {
        throw new Refusal(
            "@%s is not checked on a whole type. Move it to a component, or check it in the compact"
                + " constructor.",
            Marks.simpleNameOf(mark));
      }
      if (Marks.nameOf(mark).equals(Json.With.class.getCanonicalName())) {
        throw new Refusal(
            "%s would have two codecs: a generated one and the one in @Json.With. Remove one.",
            type.getSimpleName());
      }
    }
  }

  private Declaration record(TypeElement type, boolean strict, List<Refusal> refusals) {
    List<Component> components = new ArrayList<>();
    Set<String> names = new HashSet<>();
    audit.includeType(type, Leftovers::inRecord);
    GetterReader methods = new GetterReader(type, audit, jsonTypes);
    List<VariableElement> fields = TypeGraph.fieldsOf(type);
    for (int i = 0; i < fields.size(); i++) {
      try {
        Component component = component(type, fields.get(i), i, methods);
        if (!names.add(component.jsonName())) {
          throw new Refusal(
              "Two components are called \"%s\" in JSON. Change a @Json.Name.",
              component.jsonName());
        }
        components.add(component);
      } catch (Refusal refusal) {
        refusals.add(refusal.at(fields.get(i)));
      }
    }
    JsonValue.Builder properties = JsonValue.object();
    List<String> required = new ArrayList<>();
    for (Component component : components) {
      properties.put(component.jsonName(), component.shape().template());
      if (!component.shape().optional()) {
        required.add(component.jsonName());
      }
    }
    JsonValue.Builder schema =
        Templates.described(Templates.typed("object").build(), type).toBuilder()
            .put("properties", properties.build())
            .put("required", Templates.strings(required));
    if (strict) {
      schema.put("additionalProperties", false);
    }
    return new Declaration.OfRecord(components, methods.getters(), strict, schema.build());
  }

  private Component component(
      TypeElement type, VariableElement field, int index, GetterReader methods) throws Refusal {
    RecordComponentElement component = type.getRecordComponents().get(index);
    // A constraint also counts on an accessor or a canonical constructor that was written out.
    List<AnnotationMirror> marks = new ArrayList<>();
    Placement place = new Placement(audit).withOwn(component);
    for (Element part : RecordParts.of(type, index, types)) {
      marks.addAll(part.getAnnotationMirrors());
      place = place.withOwn(part);
    }
    place = methods.addInherited(place, field.getSimpleName().toString(), field.asType());
    Shape shape = new Shapes(jsonTypes, type).of(field.asType(), marks, place);
    Json.Default fallback = component.getAnnotation(Json.Default.class);
    if (fallback != null) {
      shape = Defaults.add(shape, fallback.value());
    }
    JsonValue template = Templates.described(shape.template(), component);
    return new Component(
        field,
        JsonTypeNames.inJson(component),
        new Shape(shape.codec(), template, shape.kind(), shape.optional()));
  }

  private Declaration union(TypeElement type, String tag) throws Refusal {
    Map<TypeElement, DeclaredType> records = new LinkedHashMap<>();
    collectRecords((DeclaredType) type.asType(), records);
    List<Variant> variants = new ArrayList<>();
    List<JsonValue> templates = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Map.Entry<TypeElement, DeclaredType> entry : records.entrySet()) {
      TypeElement record = entry.getKey();
      String name = JsonTypeNames.inJson(record);
      if (!names.add(name)) {
        throw new Refusal(
                "Two records of %s are called \"%s\" in JSON. Give one a @Json.Name.",
                type.getSimpleName(), name)
            .at(record);
      }
      for (RecordComponentElement component : record.getRecordComponents()) {
        if (JsonTypeNames.inJson(component).equals(tag)) {
          throw new Refusal(
                  "%s has a field \"%s\", which is the tag of %s. Rename it with @Json.Name, or set"
                      + " @Json(tag = ...).",
                  record.getSimpleName(), tag, type.getSimpleName())
              .at(record);
        }
      }
      Shape shape = new Shapes(jsonTypes, type).reference(entry.getValue(), new Placement(audit));
      variants.add(new Variant(record, name, shape.codec()));
      templates.add(
          shape.template().toBuilder()
              .put(Templates.TAG, Templates.strings(List.of(tag, name)))
              .build());
    }
    JsonValue schema = JsonValue.object().put("anyOf", JsonValue.array(templates)).build();
    return new Declaration.OfUnion(tag, variants, Templates.described(schema, type));
  }

  private void collectRecords(DeclaredType union, Map<TypeElement, DeclaredType> records)
      throws Refusal {
    for (TypeMirror permitted : JsonTypeNames.elementOf(union).getPermittedSubclasses()) {
      TypeElement member = JsonTypeNames.elementOf(permitted);
      if (JsonTypeNames.isUnion(member)) {
        collectRecords(asMemberOf(union, member), records);
      } else if (member.getKind() == ElementKind.RECORD) {
        records.putIfAbsent(member, asMemberOf(union, member));
      } else {
        throw new Refusal(
                "%s is part of the @Json interface %s. Make it a record or a sealed interface.",
                member.getSimpleName(), union.asElement().getSimpleName())
            .at(member);
      }
    }
  }

  /** For {@code Result<T>} and {@code Ok<V> implements Result<V>}, returns {@code Ok<T>}. */
  private DeclaredType asMemberOf(DeclaredType union, TypeElement member) throws Refusal {
    List<Element> passed = new ArrayList<>();
    for (TypeMirror parent : member.getInterfaces()) {
      if (JsonTypeNames.elementOf(parent).equals(union.asElement())) {
        ((DeclaredType) parent).getTypeArguments().forEach(a -> passed.add(types.asElement(a)));
      }
    }
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeParameterElement parameter : member.getTypeParameters()) {
      if (!passed.contains(parameter)) {
        throw new Refusal(
                "The codec of %s cannot know the %s of %s. Pass it on as a type argument of %1$s, or"
                    + " use an exact type.",
                union.asElement().getSimpleName(), parameter, member.getSimpleName())
            .at(member);
      }
      arguments.add(union.getTypeArguments().get(passed.indexOf(parameter)));
    }
    return types.getDeclaredType(member, arguments.toArray(TypeMirror[]::new));
  }
}
