package dev.samovar.docs.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.samovar.messaging.CallRefusedException;
import dev.samovar.testkit.InMemoryExtension;
import dev.samovar.testkit.messaging.InMemoryContext;
import dev.samovar.testkit.messaging.InMemoryMessaging;
import org.junit.jupiter.api.Test;

@InMemoryExtension
class NotesTest {
  @Test
  void aContentScriptMaySaveButNotSearch(InMemoryMessaging messaging) throws Exception {
    messaging.startWorker(() -> NotesRpc.serve(new NoteList()));
    InMemoryContext tab = messaging.openTab("https://example.com/tea");
    Notes notes = NotesRpc.inWorker();

    tab.run(() -> notes.save(new Note("Tea", "https://example.com/tea")));

    assertThat(notes.search("Tea")).hasSize(1);
    assertThatThrownBy(() -> tab.run(() -> notes.search("Tea")))
        .isInstanceOf(CallRefusedException.class);
  }
}
