package dev.samovar.docs.messaging;

import dev.samovar.messaging.Cancellation;
import dev.samovar.messaging.Deadline;
import dev.samovar.messaging.Progress;
import dev.samovar.messaging.Service;
import java.util.List;

@Service
interface Importer {
  @Deadline(millis = 300_000)
  int importAll(List<String> urls, Progress<Integer> progress, Cancellation cancellation);
}
