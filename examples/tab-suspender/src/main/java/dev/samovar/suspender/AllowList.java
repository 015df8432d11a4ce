package dev.samovar.suspender;

import dev.samovar.codec.Json;
import dev.samovar.storage.Store;
import dev.samovar.storage.StoredValue;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;

/** The sites whose tabs stay awake. Each is a host name, and covers its subdomains. */
@Json
record AllowList(List<@NotBlank String> sites) {
  static final StoredValue<AllowList> STORED =
      Store.sync().value("allowList", AllowListCodec.INSTANCE, new AllowList(List.of()));

  boolean covers(String host) {
    for (String site : sites) {
      if (isWithin(host, site)) {
        return true;
      }
    }
    return false;
  }

  AllowList with(String host) {
    List<String> more = new ArrayList<>(sites);
    if (!covers(host)) {
      more.removeIf(site -> isWithin(site, host));
      more.add(host);
    }
    return new AllowList(more);
  }

  /** Drops every site that covers the host. */
  AllowList without(String host) {
    List<String> fewer = new ArrayList<>(sites);
    fewer.removeIf(site -> isWithin(host, site));
    return new AllowList(fewer);
  }

  private static boolean isWithin(String inner, String outer) {
    return inner.equals(outer) || inner.endsWith("." + outer);
  }
}
