package dev.samovar.dashboard.save;

import dev.samovar.dashboard.Messages;
import dev.samovar.dashboard.library.Library;
import dev.samovar.dashboard.library.LibraryException;
import dev.samovar.dashboard.library.Projects;
import dev.samovar.dashboard.library.Tables;
import dev.samovar.dashboard.model.Filing;
import dev.samovar.dashboard.model.Page;
import dev.samovar.dashboard.model.Project;
import dev.samovar.dashboard.model.Resource;
import dev.samovar.dashboard.ui.Labels;
import dev.samovar.messaging.Sender;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredMap;
import dev.samovar.storage.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Remembers each tab's last save, across worker stops, and answers its toast. */
public final class TabReceipts implements Receipts {
  private static final StoredMap<Ticket> TICKETS =
      Store.session().map("tickets", Versions.of(TicketCodec.INSTANCE));

  private final SaveQueue queue;
  private final Library library;

  public TabReceipts(SaveQueue queue, Library library) {
    this.queue = queue;
    this.library = library;
  }

  /** Notes a save for the toast in a tab. {@code link} is as {@link Receipt#link}. */
  public void issue(int tabId, Saved saved, String link) {
    TICKETS.put("" + tabId, new Ticket(saved.resourceId(), saved.repeat(), link, ""));
  }

  /** Notes a failed save for the toast in a tab. */
  public void issue(int tabId, LibraryException failure) {
    TICKETS.put("" + tabId, failed(failure));
  }

  @Override
  public Receipt current() {
    return receipt(ticket());
  }

  @Override
  public Receipt describe(Page page) {
    Ticket ticket = ticket();
    if (ticket.failure().isEmpty()) {
      queue.describe(ticket.resourceId(), page);
      queue.file(ticket.resourceId());
      queue.rest();
    }
    return receipt(ticket);
  }

  @Override
  public Receipt move(String resourceId, String projectId) {
    return correct(resourceId, r -> r.filedIn(projectId.isEmpty() ? null : projectId, r.filing()));
  }

  @Override
  public Receipt rate(String resourceId, int rating) {
    return correct(resourceId, r -> r.withAssessment(r.purpose(), rating));
  }

  private Receipt correct(String resourceId, UnaryOperator<Resource> correction) {
    Ticket ticket = ticket();
    if (!ticket.resourceId().equals(resourceId)) {
      throw new IllegalArgumentException("That resource is not this tab's last save");
    }
    Resource resource = Tables.RESOURCES.get(resourceId);
    try {
      if (resource != null) {
        library.editResource(resource, correction.apply(resource));
      }
    } catch (LibraryException e) {
      return receipt(failed(e));
    }
    return receipt(new Ticket(resourceId, false, ticket.link(), ""));
  }

  private static Ticket ticket() {
    Ticket ticket = TICKETS.get("" + Sender.current().tabId());
    if (ticket == null) {
      throw new IllegalStateException("Nothing was saved in this tab");
    }
    return ticket;
  }

  private static Ticket failed(LibraryException failure) {
    return new Ticket("", false, "", Labels.problem(failure));
  }

  private static Receipt receipt(Ticket ticket) {
    String scheme =
        switch (Tables.SETTINGS.get().theme()) {
          case SYSTEM -> "light dark";
          case LIGHT -> "light";
          case DARK -> "dark";
        };
    Resource resource =
        ticket.failure().isEmpty() ? Tables.RESOURCES.get(ticket.resourceId()) : null;
    if (resource == null) {
      String why = ticket.failure().isEmpty() ? Messages.problemGone() : ticket.failure();
      return new Receipt("", "", false, Messages.notSaved(), why, "", "", 0, List.of(), scheme);
    }
    Projects projects = Tables.PROJECTS.get();
    Project home = projects.find(resource.projectId());
    List<Receipt.Place> places = new ArrayList<>();
    places.add(new Receipt.Place("", Messages.inbox()));
    for (Project project : projects.all()) {
      if (!project.archived() || project.equals(home)) {
        places.add(new Receipt.Place(project.id(), project.name()));
      }
    }
    Integer rating = resource.rating();
    return new Receipt(
        resource.id(),
        ticket.link(),
        resource.filing().by() == Filing.By.PENDING,
        Labels.outcome(resource, home, ticket.repeat()),
        resource.purpose().isEmpty() ? resource.title() : resource.purpose(),
        Labels.filing(resource.filing()),
        home == null ? "" : home.id(),
        rating == null ? 0 : rating,
        places,
        scheme);
  }
}
