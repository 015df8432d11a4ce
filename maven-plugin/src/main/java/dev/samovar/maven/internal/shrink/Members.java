package dev.samovar.maven.internal.shrink;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Removes the Java fields and methods that nothing reads, and gives the others short names. Classes
 * that are not related share their fields' names, which compresses far better than unique ones.
 *
 * @param foreign the names that JavaScript code uses although they start with "$", as Java's do
 */
record Members(TopLevel script, Map<String, JavaClass> classes, Set<String> foreign) {
  /** Removing a member can leave others unread, so this repeats until it removes none. */
  void removeUnread() {
    for (boolean removed = true; removed; script.removeUnused()) {
      removed = false;
      for (Map.Entry<String, List<Node>> member : uses().entrySet()) {
        if (isJava(member.getKey()) && member.getValue().stream().allMatch(Members::isWrite)) {
          member.getValue().forEach(Members::remove);
          removed = true;
        }
      }
    }
  }

  /**
   * Fields are named by their position in the class, after those that it inherits. Methods get
   * names that are unique in the script, the most used first. They start with a capital and fields
   * do not, so the two never clash.
   */
  void rename() {
    Map<String, List<Node>> uses = uses();
    Set<String> taken = Set.copyOf(uses.keySet());
    Comparator<String> commonFirst =
        Comparator.comparingInt(name -> -uses.getOrDefault(name, List.of()).size());
    Map<String, String> names = new HashMap<>();
    Map<String, Integer> fieldCounts = new HashMap<>();
    ShortNames fieldNames = new ShortNames('a', taken);
    for (JavaClass type : classes.values()) {
      int slot = fieldCounts.getOrDefault(type.parent(), 0);
      for (String field : type.fields().keySet()) {
        if (isJava(field) && uses.containsKey(field)) {
          names.put(field, fieldNames.get(slot++));
        }
      }
      fieldCounts.put(type.name(), slot);
    }
    List<String> others =
        uses.keySet().stream()
            .filter(name -> isJava(name) && !names.containsKey(name))
            .sorted(commonFirst)
            .toList();
    ShortNames otherNames = new ShortNames('A', taken);
    for (int i = 0; i < others.size(); i++) {
      names.put(others.get(i), otherNames.get(i));
    }
    names.forEach(
        (name, shorter) ->
            uses.getOrDefault(name, List.of()).forEach(use -> use.setString(shorter)));
  }

  private boolean isJava(String property) {
    return property.startsWith("$") && !foreign.contains(property);
  }

  private Map<String, List<Node>> uses() {
    Map<String, List<Node>> uses = new LinkedHashMap<>();
    for (Node use : Js.find(script.body, Js::namesProperty)) {
      uses.computeIfAbsent(use.getString(), name -> new ArrayList<>()).add(use);
    }
    return uses;
  }

  private static boolean isWrite(Node use) {
    return use.isGetProp() ? Js.isAssigned(use) : !use.isOptChainGetProp();
  }

  /** Removes a definition or an assignment, and keeps any side effects of the assigned value. */
  private static void remove(Node write) {
    if (write.isGetProp()) {
      Node assignment = write.getParent();
      Node owner = write.removeFirstChild();
      Node value = assignment.getLastChild().detach();
      if (!owner.isName()) {
        assignment.replaceWith(IR.comma(owner, value));
      } else if (assignment.getParent().isExprResult() && !value.hasChildren()) {
        assignment.getParent().replaceWith(IR.block());
      } else {
        assignment.replaceWith(value);
      }
    } else {
      write.detach();
    }
  }

  /**
   * Hands out short names in order, all in lower case or all with a capital, and skips taken ones.
   */
  private static final class ShortNames {
    private final char firstLetter;
    private final Set<String> taken;
    private final List<String> names = new ArrayList<>();
    private int next;

    ShortNames(char firstLetter, Set<String> taken) {
      this.firstLetter = firstLetter;
      this.taken = taken;
    }

    String get(int index) {
      for (; names.size() <= index; next++) {
        String rest = next < 26 ? "" : Integer.toString(next / 26 - 1, Character.MAX_RADIX);
        String name = (char) (firstLetter + next % 26) + rest;
        if (!taken.contains(name)) {
          names.add(name);
        }
      }
      return names.get(index);
    }
  }
}
