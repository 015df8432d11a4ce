package dev.samovar.maven.internal.manifest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The syntax of one keyboard shortcut, such as {@code Ctrl+Shift+Y}. */
final class Shortcut {
  private static final Set<String> MODIFIERS =
      Words.of("Ctrl Alt Shift Command MacCtrl Option Search");
  private static final Set<String> MAC_MODIFIERS = Words.of("Command MacCtrl Option");
  private static final Set<String> MEDIA_KEYS =
      Words.of("MediaNextTrack MediaPlayPause MediaPrevTrack MediaStop");
  private static final List<String> NAMED_KEYS =
      List.of(
          "Comma Period Home End PageUp PageDown Space Insert Delete Up Down Left Right Tab"
              .split(" ", -1));

  private Shortcut() {}

  static boolean isMediaKey(String shortcut) {
    return MEDIA_KEYS.contains(shortcut.strip());
  }

  /** Returns why Chrome refuses a shortcut under a platform's key, with the fix. */
  static Optional<String> fault(String shortcut, String platform, boolean opensAction) {
    if (isMediaKey(shortcut)) {
      return opensAction
          ? Optional.of("a media key cannot open the action. Write it like \"Ctrl+Shift+Y\".")
          : Optional.empty();
    }
    List<String> parts = Stream.of(shortcut.split("\\+", -1)).map(String::strip).toList();
    List<String> modifiers = parts.stream().filter(MODIFIERS::contains).toList();
    List<String> keys = parts.stream().filter(part -> !MODIFIERS.contains(part)).toList();
    if (keys.size() != 1 || modifiers.size() > 2 || modifiers.stream().allMatch("Shift"::equals)) {
      return Optional.of("write Ctrl or Alt, Shift if wanted, and a key, as in \"Ctrl+Shift+Y\".");
    }
    return keyFault(keys.get(0)).or(() -> modifierFault(modifiers, platform));
  }

  private static Optional<String> keyFault(String key) {
    if (MEDIA_KEYS.contains(key)) {
      return Optional.of("a media key takes no modifier. Write \"" + key + "\".");
    }
    return key.matches("[A-Z0-9]") || NAMED_KEYS.contains(key)
        ? Optional.empty()
        : Optional.of(
            "the key must be a capital letter, a digit or one of "
                + String.join(", ", NAMED_KEYS)
                + ".");
  }

  private static Optional<String> modifierFault(List<String> modifiers, String platform) {
    for (String modifier : modifiers) {
      if (MAC_MODIFIERS.contains(modifier) && !platform.equals("mac")) {
        return Optional.of(
            modifier
                + " is allowed only under \"mac\". Write Ctrl, which is Command there, or Alt.");
      }
      if (modifier.equals("Search") && !platform.equals("chromeos")) {
        return Optional.of("Search is allowed only under \"chromeos\". Write Ctrl or Alt.");
      }
    }
    boolean hasAlt = modifiers.contains("Alt") || modifiers.contains("Option");
    return hasAlt && !Set.of("Alt", "Option", "Shift").containsAll(modifiers)
        ? Optional.of("Chrome combines Alt only with Shift. Use Shift for one of the two.")
        : Optional.empty();
  }
}
