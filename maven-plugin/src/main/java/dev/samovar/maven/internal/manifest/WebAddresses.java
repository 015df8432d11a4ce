package dev.samovar.maven.internal.manifest;

/** Checks the manifest's keys that hold a full URL. */
final class WebAddresses {
  private WebAddresses() {}

  static void validate(Report manifest) {
    manifest.eachString(
        (pointer, url) -> {
          if (!Urls.isWebAddress(url)) {
            manifest.error(pointer, notAnAddress(url));
          }
        },
        "/homepage_url");
    manifest.eachString(
        (pointer, url) -> {
          if (!Urls.isValid(url)) {
            manifest.error(pointer, notAnAddress(url));
          } else if (url.contains("#")) {
            manifest.error(
                pointer, "\"update_url\" cannot have a fragment. Remove it from \"#\" on.");
          }
        },
        "/update_url");
  }

  static String notAnAddress(String url) {
    String example =
        Urls.isValid("https://" + url) && Urls.scheme(url).isEmpty() ? url : "example.com/";
    return "\"" + url + "\" is not a web address. Write it like \"https://" + example + "\".";
  }
}
