package dev.samovar.dashboard.newtab;

/**
 * A place in the dashboard, as the address's fragment names it.
 *
 * @param projectId empty unless the place is a project
 */
record Route(Place place, String projectId) {
  static final Route HOME = new Route(Place.HOME, "");
  static final Route INBOX = new Route(Place.INBOX, "");
  static final Route ALL = new Route(Place.ALL, "");

  private static final String PROJECT = "#/project/";

  enum Place {
    HOME,
    INBOX,
    ALL,
    PROJECT
  }

  static Route project(String id) {
    return new Route(Place.PROJECT, id);
  }

  /** Any fragment that names no place leads home. */
  static Route parse(String fragment) {
    if (fragment.startsWith(PROJECT)) {
      return project(fragment.substring(PROJECT.length()));
    }
    if (fragment.equals(INBOX.fragment())) {
      return INBOX;
    }
    return fragment.equals(ALL.fragment()) ? ALL : HOME;
  }

  String fragment() {
    return switch (place) {
      case HOME -> "#/";
      case INBOX -> "#/inbox";
      case ALL -> "#/all";
      case PROJECT -> PROJECT + projectId;
    };
  }
}
