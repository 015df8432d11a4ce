package dev.samovar.tests.bindings.calls;

import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.contentsettings.ContentSetting;
import dev.samovar.chrome.contentsettings.ImagesContentSetting;
import dev.samovar.chrome.fontsettings.SetMinimumFontSizeDetails;
import dev.samovar.chrome.privacy.IPHandlingPolicy;
import dev.samovar.chrome.proxy.Mode;
import dev.samovar.chrome.proxy.ProxyConfig;
import dev.samovar.chrome.types.ChromeSetting;
import dev.samovar.chrome.types.LevelOfControl;

/** Settings, whose types carry the type of their value. */
final class SettingScenarios {
  private SettingScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "privacy: a setting holds a boolean, and tells of changes",
        t -> {
          ChromeSetting<Boolean> setting = Chrome.privacy().websites().doNotTrackEnabled();
          Inbox<Boolean> changes = new Inbox<>();
          t.closing(setting.onChange().addListener(details -> changes.add(details.value())));
          setting.set(ChromeSetting.SetDetails.create(true)).await();
          t.equal(changes.next(), true);
          t.equal(read(setting).levelOfControl(), LevelOfControl.CONTROLLED_BY_THIS_EXTENSION);
          setting.clear(ChromeSetting.ClearDetails.create()).await();
          t.equal(read(setting).value(), false);
        });
    suite.add(
        "privacy: a setting holds an enum, whose \"default\" is a Java keyword",
        t -> {
          ChromeSetting<IPHandlingPolicy> setting =
              Chrome.privacy().network().webRTCIPHandlingPolicy();
          t.equal(read(setting).value(), IPHandlingPolicy.DEFAULT);
          setting
              .set(ChromeSetting.SetDetails.create(IPHandlingPolicy.DISABLE_NON_PROXIED_UDP))
              .await();
          t.equal(read(setting).value(), IPHandlingPolicy.DISABLE_NON_PROXIED_UDP);
        });
    suite.add(
        "proxy: a setting holds a dictionary",
        t -> {
          ChromeSetting<ProxyConfig> setting = Chrome.proxy().settings();
          t.closing(() -> setting.clear(ChromeSetting.ClearDetails.create()).await());
          setting.set(ChromeSetting.SetDetails.create(ProxyConfig.create(Mode.DIRECT))).await();
          t.equal(read(setting).value().mode(), Mode.DIRECT);
        });
    suite.add(
        "contentSettings: a setting applies to its pattern alone",
        t -> {
          ContentSetting<ImagesContentSetting> images = Chrome.contentSettings().images();
          images
              .set(
                  ContentSetting.SetDetails.create(
                      "http://plain.test/*", ImagesContentSetting.BLOCK))
              .await();
          t.equal(
              images.get(ContentSetting.GetDetails.create("http://plain.test/")).await().setting(),
              ImagesContentSetting.BLOCK);
          t.equal(
              images.get(ContentSetting.GetDetails.create("http://rich.test/")).await().setting(),
              ImagesContentSetting.ALLOW);
        });
    suite.add(
        "fontSettings: a size is set and heard of",
        t -> {
          Inbox<Integer> sizes = new Inbox<>();
          t.closing(
              Chrome.fontSettings()
                  .onMinimumFontSizeChanged()
                  .addListener(details -> sizes.add(details.pixelSize())));
          Chrome.fontSettings().setMinimumFontSize(SetMinimumFontSizeDetails.create(11)).await();
          t.equal(sizes.next(), 11);
          t.equal(Chrome.fontSettings().getMinimumFontSize().await().pixelSize(), 11);
        });
  }

  private static <T> ChromeSetting.GetResult<T> read(ChromeSetting<T> setting) {
    return setting.get(ChromeSetting.GetDetails.create()).await();
  }
}
