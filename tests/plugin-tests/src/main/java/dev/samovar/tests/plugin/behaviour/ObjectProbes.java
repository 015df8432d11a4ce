package dev.samovar.tests.plugin.behaviour;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Classes, arrays and their metadata, which a release build writes in a form of its own. */
final class ObjectProbes {
  private interface Named {
    default String name() {
      return "unnamed";
    }
  }

  private interface Hot extends Named {}

  private static class Vessel implements Cloneable {
    int size = 1;
    long serial;
    double level;
    boolean full;

    String describe(int a, int b, int c, int d, int e) {
      return size + " " + serial + " " + level + " " + full + " " + (a + b + c + d + e);
    }

    Vessel copy() throws CloneNotSupportedException {
      return (Vessel) clone();
    }
  }

  private static class Kettle extends Vessel implements Hot {
    @SuppressWarnings("HidingField") // Both must keep their own value.
    int size = 2;

    @Override
    String describe(int a, int b, int c, int d, int e) {
      return size + " over " + super.describe(e, d, c, b, a);
    }
  }

  private static final class Samovar extends Kettle implements Comparable<Samovar> {
    @Override
    public String name() {
      return "samovar";
    }

    @Override
    public int compareTo(Samovar other) {
      return 0;
    }
  }

  private enum Leaf {
    GREEN,
    BLACK {
      @Override
      int minutes() {
        return 4;
      }
    };

    int minutes() {
      return 2;
    }
  }

  private static final List<String> INITIALISED = new ArrayList<>();

  private static class Early {
    static {
      INITIALISED.add("early");
    }
  }

  private static final class Late extends Early {
    static int number = 5;

    static {
      INITIALISED.add("late");
    }
  }

  private ObjectProbes() {}

  static void run(Transcript out) throws CloneNotSupportedException {
    for (Object value :
        List.of(new Vessel(), new Kettle(), new Samovar(), "", 1, new int[0], new Kettle[1][1])) {
      Class<?> type = value.getClass();
      out.add("names", type.getName() + " " + type.getSimpleName() + " " + type.isArray());
      out.add("parent", type.getSuperclass() + " " + type.getComponentType());
      out.add("interfaces", (value instanceof Named) + " " + (value instanceof Comparable));
      out.add("arrays", (value instanceof Named[][]) + " " + (value instanceof Object[]));
      out.add("by class", Hot.class.isInstance(value) + " " + Vessel.class.isInstance(value));
      if (value instanceof Vessel vessel) {
        out.add("virtual", vessel.describe(1, 2, 3, 4, 5) + vessel.copy().describe(0, 0, 0, 0, 1));
        out.add("declared in", type.getDeclaringClass() == ObjectProbes.class);
      }
      if (value instanceof Named named) {
        out.add("default method", named.name());
      }
    }
    out.add("assignable", Named.class.isAssignableFrom(Hot.class));
    out.add("not assignable", Hot.class.isAssignableFrom(Named.class));
    out.add("from a primitive", Object.class.isAssignableFrom(int.class));
    out.add("inherited interface", Serializable.class.isAssignableFrom(Leaf.class));
    out.add("own interfaces", Arrays.toString(Samovar.class.getInterfaces()));
    out.add(
        "kinds", Hot.class.isInterface() + " " + Leaf.class.isEnum() + Hot.class.getSuperclass());
    Map<Leaf, Integer> minutes = new EnumMap<>(Leaf.class);
    EnumSet.allOf(Leaf.class).forEach(leaf -> minutes.put(leaf, leaf.minutes()));
    out.add("enums", minutes + " " + Leaf.valueOf("BLACK").compareTo(Leaf.GREEN));
    out.add("before use", INITIALISED);
    out.add("after use", Late.number++ + Late.number + " " + INITIALISED);
    Object key = new Object();
    Set<Object> keys = new HashSet<>(List.of(key, new Object()));
    out.add("identity", keys.contains(key) + " " + keys.contains(new Object()));
    int[][] grid = new int[2][3];
    grid[1][2] = 7;
    int[] row = grid[1].clone();
    row[0]++;
    out.add("array copies", Arrays.deepToString(grid) + Arrays.toString(row));
    out.add("array type", List.of("a").toArray(new String[0]).getClass().getName());
    out.add(
        "streams",
        Stream.of("pu-erh", "", "oolong", "assam")
            .filter(name -> !name.isEmpty())
            .collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.joining("+"))));
  }
}
