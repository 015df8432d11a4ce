package dev.samovar.docs.readme;

import dev.samovar.messaging.Caller;
import dev.samovar.messaging.From;
import dev.samovar.messaging.Service;

@Service
interface ReadingList {
  @From(Caller.CONTENT_SCRIPT)
  void save(Page page);
}
