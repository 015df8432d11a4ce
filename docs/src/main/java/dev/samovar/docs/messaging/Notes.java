package dev.samovar.docs.messaging;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Idempotent;
import dev.samovar.messaging.Service;
import jakarta.validation.constraints.Size;
import java.util.List;

@Service
interface Notes {
  @From(Caller.CONTENT_SCRIPT)
  int save(Note note) throws AlreadySaved;

  @Idempotent
  List<Note> search(@Size(max = 100) String text);
}
