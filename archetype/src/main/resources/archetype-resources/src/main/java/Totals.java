package $package;

import dev.samovar.codec.Json;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import jakarta.validation.constraints.PositiveOrZero;

/** All that has been read. The annotation makes {@code TotalsCodec}, which checks every value. */
@Json
public record Totals(@PositiveOrZero int articles, @PositiveOrZero int minutes) {
  static final Totals NONE = new Totals(0, 0);
  static final StoredValue<Totals> STORED =
      Store.local().value("totals", TotalsCodec.INSTANCE, NONE);
}
