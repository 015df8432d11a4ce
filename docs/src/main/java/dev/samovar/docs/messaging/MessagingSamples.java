package dev.samovar.docs.messaging;

import dev.samovar.chrome.Async;
import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Messaging;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Topic;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;

final class MessagingSamples implements Importer {
  static final Topic<Note> SAVED = Topic.of("saved", NoteCodec.INSTANCE).toContentScripts();

  static void serve() {
    NotesRpc.serve(new NoteList()); // in the worker's main, before any await
  }

  static void call(HTMLElement status) {
    Notes notes = NotesRpc.inWorker(); // in any context
    try {
      int id = notes.save(new Note("Tea", "https://example.com/tea")); // suspends
      status.setTextContent("Saved as " + id);
    } catch (AlreadySaved e) {
      status.setTextContent("Already saved as " + e.id());
    }
  }

  @Override
  public int importAll(List<String> urls, Progress<Integer> progress, Cancellation cancellation) {
    int done = 0;
    for (String url : urls) {
      cancellation.throwIfCancelled();
      importOne(url);
      progress.report(++done);
    }
    return done;
  }

  static void importWithProgress(List<String> urls, HTMLElement status, HTMLElement stop) {
    Cancellation cancellation = new Cancellation();
    Async.on(stop, "click", event -> cancellation.cancel());
    ImporterRpc.inWorker().importAll(urls, done -> status.setTextContent("" + done), cancellation);
  }

  static void topics(HTMLElement status) {
    SAVED.subscribe(note -> status.setTextContent(note.title()));
    SAVED.publish(new Note("Tea", "https://example.com/tea"));
  }

  static void cleanUp(HTMLElement toolbar) {
    Messaging.onExtensionReloaded(() -> toolbar.delete());
  }

  private static void importOne(String url) {
    Async.sleep(url.length());
  }
}
