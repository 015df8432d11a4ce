package dev.samovar.dashboard.ui;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.model.Colour;
import dev.samovar.dashboard.model.Fallback;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.model.Status;
import org.jspecify.annotations.Nullable;

/** The model's values in the user's language. The worker uses them too. */
public final class Labels {
  private Labels() {}

  /** Where a save put a resource, or found it. */
  public static String outcome(Resource resource, @Nullable Project project, boolean repeat) {
    String place = project == null ? Messages.inbox() : project.name();
    if (repeat) {
      return Messages.alreadySavedIn(place);
    }
    return resource.filing().by() == Filing.By.PENDING ? Messages.saved() : Messages.savedTo(place);
  }

  /** Who chose the project, and why not the AI service if that failed. */
  public static String filing(Filing filing) {
    Fallback fallback = filing.fallback();
    String model = filing.model();
    return switch (filing.by()) {
      case PENDING -> Messages.filedPending();
      case AI -> Messages.filedByAi(model == null ? Messages.badgeAi() : model);
      case BUILT_IN ->
          fallback == null
              ? Messages.filedByBuiltIn()
              : Messages.filedByFallback(fallback(fallback));
      case USER, CORRECTION -> Messages.filedByUser();
    };
  }

  /** A sentence on what went wrong with the AI service. */
  public static String fallback(Fallback reason) {
    return switch (reason) {
      case NO_PERMISSION -> Messages.fallbackNoPermission();
      case UNREACHABLE -> Messages.fallbackUnreachable();
      case TIMEOUT -> Messages.fallbackTimeout();
      case UNAUTHORIZED -> Messages.fallbackUnauthorized();
      case FORBIDDEN -> Messages.fallbackForbidden();
      case RATE_LIMITED -> Messages.fallbackRateLimited();
      case OUT_OF_CREDIT -> Messages.fallbackOutOfCredit();
      case SERVER_ERROR -> Messages.fallbackServerError();
      case BAD_REQUEST -> Messages.fallbackBadRequest();
      case REFUSED -> Messages.fallbackRefused();
      case CUT_OFF -> Messages.fallbackCutOff();
      case INVALID_REPLY -> Messages.fallbackInvalidReply();
      case UNKNOWN_PROJECT -> Messages.fallbackUnknownProject();
    };
  }

  public static String problem(LibraryException refusal) {
    String detail = String.valueOf(refusal.getMessage());
    return switch (refusal.problem()) {
      case STORAGE_FULL -> Messages.problemStorageFull();
      case UNREADABLE -> Messages.problemUnreadable(detail);
      case GONE -> Messages.problemGone();
      case ALREADY_SAVED -> Messages.problemAlreadySaved();
      case TOO_MANY -> Messages.problemTooMany(detail);
      case NOT_A_WEB_PAGE -> Messages.problemNotAWebPage();
    };
  }

  public static String status(Status status) {
    return switch (status) {
      case IDEA -> Messages.statusIdea();
      case ACTIVE -> Messages.statusActive();
      case PAUSED -> Messages.statusPaused();
      case SHIPPED -> Messages.statusShipped();
    };
  }

  public static String colour(Colour colour) {
    return switch (colour) {
      case BLUE -> Messages.colourBlue();
      case TEAL -> Messages.colourTeal();
      case GREEN -> Messages.colourGreen();
      case AMBER -> Messages.colourAmber();
      case ORANGE -> Messages.colourOrange();
      case ROSE -> Messages.colourRose();
      case VIOLET -> Messages.colourViolet();
      case SLATE -> Messages.colourSlate();
    };
  }

  public static String resources(int count) {
    return count == 1 ? Messages.resourcesOne() : Messages.resourcesMany(Formats.number(count));
  }

  public static String projects(int count) {
    return count == 1 ? Messages.projectsOne() : Messages.projectsMany(Formats.number(count));
  }
}
