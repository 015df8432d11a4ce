package dev.samovar.tests.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.samovar.codec.Codec;
import dev.samovar.codec.JsonValue;
import dev.samovar.codec.ValidationException;
import dev.samovar.codec.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Jakarta Validation's reference implementation is the judge of what a constraint means. */
class HibernateAgreementTest {
  private static final int RUNS = 2_000;

  private static final Validator HIBERNATE =
      Validation.byDefaultProvider()
          .configure()
          .messageInterpolator(new ParameterMessageInterpolator())
          .buildValidatorFactory()
          .getValidator();

  @Test
  void constraintsOnGetters() {
    int valid = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Trip trip = new Candidates(seed).trip(2);
      List<String> theirs = properties(HIBERNATE.validate(trip));
      assertThat(ours(TripCodec.INSTANCE.validate(trip)))
          .as("%s", trip)
          .containsExactlyInAnyOrderElementsOf(theirs);
      // A record is made, and its getters are called, only once its components are valid.
      List<String> decoding = ours(refusals(TripCodec.INSTANCE, Candidates.json(trip)));
      assertThat(decoding).as("%s", trip).isSubsetOf(theirs);
      assertThat(decoding.isEmpty()).as("%s", trip).isEqualTo(theirs.isEmpty());
      valid += theirs.isEmpty() ? 1 : 0;
    }
    assertThat(valid).isBetween(RUNS / 10, RUNS * 9 / 10);
  }

  @Test
  void constraintsOnTheMethodsOfInterfaces() throws ReflectiveOperationException {
    int valid = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Member member = new Candidates(seed).member();
      List<String> theirs = new ArrayList<>();
      for (RecordComponent component : Member.class.getRecordComponents()) {
        var accessor = component.getAccessor();
        theirs.addAll(
            properties(
                HIBERNATE
                    .forExecutables()
                    .validateReturnValue(member, accessor, accessor.invoke(member))));
      }
      assertThat(ours(MemberCodec.INSTANCE.validate(member)))
          .as("encoding %s", member)
          .containsExactlyInAnyOrderElementsOf(theirs);
      assertThat(ours(refusals(MemberCodec.INSTANCE, Candidates.json(member))))
          .as("decoding %s", member)
          .containsExactlyInAnyOrderElementsOf(theirs);
      valid += theirs.isEmpty() ? 1 : 0;
    }
    assertThat(valid).isBetween(RUNS / 10, RUNS * 9 / 10);
  }

  static Stream<Arguments> edges() {
    double tiny = Double.MIN_VALUE;
    return Stream.of(
            each("name", "", " ", "  ", "\t\n", " a", "a", "ab", "abcde", "abcdef", "\u2003\u2003"),
            each("stars", null, Integer.MIN_VALUE, 0, 1, 10, 11, Integer.MAX_VALUE),
            each("price", null, -tiny, 0.0, tiny, Double.MAX_VALUE, Double.NaN),
            each("stock", null, -1L, 0L, 1L, (1L << 53) - 1),
            each("debt", null, Short.MIN_VALUE, (short) -1, (short) 0, (short) 1),
            each("loss", null, -Float.MIN_VALUE, 0f, Float.MIN_VALUE, Float.NaN),
            each("share", null, Math.nextDown(0.1), 0.1, Math.nextUp(0.1), 0.9, Math.nextUp(0.9)),
            each("agreed", null, true, false),
            each("banned", null, true, false),
            each("code", null, "", "a", "abc", "abcd", "12", "1", "ab\n", "\u0661\u0662"),
            each("email", null, "", " ", "a", "@", "a@", "@b", "a@b", " a@b", "a@b ", "a@b\n"),
            each("email", "a@b.c", "a+b@c-d.e", "a@b..c", "a@b.", "a@-b", "a@b-", "a@@b", "a b@c"),
            each("lines", List.of(), List.of(""), List.of("a"), Arrays.asList("a", null)),
            each("picks", null, Set.of(), Set.of(0), Set.of(1, 2), Set.of(1, 2, 3)),
            each("labels", null, Map.of(), Map.of("", "a"), Map.of("abcd", "a"), Map.of("a", "")),
            each("key", null, new byte[0], new byte[1], new byte[2], new byte[4], new byte[5]),
            each("initial", Optional.empty(), Optional.of(""), Optional.of("a"), Optional.of("ab")))
        .flatMap(values -> values);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("edges")
  void emptyNullAndBorderlineValues(String component, Object value) throws Exception {
    assertThat(accepts(component, value)).isEqualTo(hibernateAccepts(component, value));
  }

  /** The manual lists these. Each was documented in the first release, so programs rely on it. */
  static Stream<Arguments> differences() {
    return Stream.of(
        Arguments.of("@Nullable outweighs @NotBlank", "name", null, true),
        Arguments.of("@Nullable outweighs @NotEmpty", "lines", null, true),
        Arguments.of("@Size counts code points", "name", "\uD83E\uDED6".repeat(3), true),
        Arguments.of("a no-break space is blank", "name", "\u00a0\u00a0", false),
        Arguments.of("a control character is not", "name", "\u001c\u001c", true),
        Arguments.of("HTML allows any dots", "email", "a..b@c", true),
        Arguments.of("HTML allows no quotes", "email", "\"a b\"@c", false),
        Arguments.of("HTML allows ASCII only", "email", "\u00e9@c", false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("differences")
  void theDifferencesAreTheDocumentedOnes(String why, String component, Object value, boolean valid)
      throws Exception {
    assertThat(accepts(component, value)).isEqualTo(valid);
    assertThat(hibernateAccepts(component, value)).isEqualTo(!valid);
  }

  private static Stream<Arguments> each(String component, Object... values) {
    return Stream.of(values).map(value -> Arguments.of(component, value));
  }

  private static boolean hibernateAccepts(String component, Object value) throws Exception {
    return HIBERNATE.validateProperty(formWith(component, value), component).isEmpty();
  }

  private static boolean accepts(String component, Object value) throws Exception {
    return FormCodec.INSTANCE.validate(formWith(component, value)).isEmpty();
  }

  private static Form formWith(String name, Object value) throws ReflectiveOperationException {
    Object[] arguments =
        Stream.of(Form.class.getRecordComponents())
            .map(
                component ->
                    component.getName().equals(name)
                        ? value
                        : component.getType() == Optional.class ? Optional.empty() : null)
            .toArray();
    return (Form) Form.class.getConstructors()[0].newInstance(arguments);
  }

  private static List<Violation> refusals(Codec<?> codec, JsonValue json) {
    try {
      codec.decode(json);
      return List.of();
    } catch (ValidationException e) {
      return e.violations();
    }
  }

  /** The two spell indexes and keys differently, so paths are compared without them. */
  private static List<String> ours(List<Violation> violations) {
    return violations.stream().map(each -> each.path().replaceAll("\\[[^]]*]", "")).toList();
  }

  private static List<String> properties(Collection<? extends ConstraintViolation<?>> violations) {
    List<String> paths = new ArrayList<>();
    for (ConstraintViolation<?> violation : violations) {
      List<String> names = new ArrayList<>();
      for (Path.Node node : violation.getPropertyPath()) {
        if (node.getKind() == ElementKind.PROPERTY || node.getKind() == ElementKind.METHOD) {
          names.add(node.getName());
        }
      }
      paths.add(String.join(".", names));
    }
    return paths;
  }
}
