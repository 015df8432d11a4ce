package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.JsValue;
import dev.samovar.chrome.alarms.Alarm;
import dev.samovar.chrome.alarms.AlarmCreateInfo;
import dev.samovar.chrome.i18n.GetMessageOptions;
import dev.samovar.chrome.idle.IdleState;
import dev.samovar.chrome.management.ExtensionInfo;
import dev.samovar.chrome.management.ExtensionInstallType;
import dev.samovar.chrome.permissions.Permissions;
import dev.samovar.chrome.runtime.PlatformArch;
import dev.samovar.chrome.runtime.PlatformInfo;
import dev.samovar.chrome.sidepanel.SidePanel;
import dev.samovar.chrome.system.cpu.CpuInfo;
import dev.samovar.chrome.system.cpu.CpuTime;
import dev.samovar.chrome.system.display.DisplayUnitInfo;
import dev.samovar.chrome.system.memory.MemoryInfo;
import dev.samovar.chrome.tts.EventType;
import dev.samovar.chrome.tts.TtsEvent;
import dev.samovar.chrome.tts.TtsOptions;
import dev.samovar.chrome.tts.TtsVoice;
import java.util.List;

/** The machine, the browser and the extension itself. */
final class SystemScenarios {
  private SystemScenarios() {}

  static void addTo(Suite suite) {
    suite.add("alarms: an alarm fires, with or without a name", SystemScenarios::alarms);
    suite.add(
        "runtime: properties and functions that answer at once",
        t -> {
          t.equal(
              Chrome.runtime().getURL("a.html"),
              "chrome-extension://" + Chrome.runtime().id() + "/a.html");
          t.equal(Chrome.runtime().getManifest().get("name"), JsValue.of("Binding tests"));
          t.equal(Chrome.runtime().lastError(), null);
        });
    suite.add(
        "runtime: names that are not Java's are respelled",
        t -> {
          PlatformInfo platform = Chrome.runtime().getPlatformInfo().await();
          t.equal(platform.arch().value(), platform.asJsValue().get("arch").asString());
          t.equal(PlatformArch.fromJs(JsValue.of("x86-64").toJs()), PlatformArch.X86_64);
          t.equal(
              SidePanel.create("a.html").defaultPath("b.html").toString(),
              "{\"default_path\":\"b.html\"}");
        });
    suite.add(
        "i18n: an optional parameter in the middle may be left out",
        t -> {
          t.equal(
              Chrome.i18n().getMessage("offer", List.of("Tea", "coffee")), "Tea or coffee? <b>");
          t.equal(Chrome.i18n().getMessage("offer", "Tea"), "Tea or ? <b>");
          t.equal(
              Chrome.i18n().getMessage("offer", GetMessageOptions.create().escapeLt(true)),
              " or ? &lt;b>");
        });
    suite.add(
        "idle: the result is an enum",
        t -> {
          IdleState state = Chrome.idle().queryState(3600).await();
          t.that(
              List.of(IdleState.ACTIVE, IdleState.IDLE, IdleState.LOCKED).contains(state),
              "was " + state);
        });
    suite.add(
        "management: the extension finds itself",
        t -> {
          ExtensionInfo self = Chrome.management().get(Chrome.runtime().id()).await();
          t.equal(self.name(), "Binding tests");
          t.equal(self.installType(), ExtensionInstallType.DEVELOPMENT);
        });
    suite.add(
        "permissions: they are asked about",
        t -> {
          t.equal(
              Chrome.permissions()
                  .contains(Permissions.create().permissions(List.of("tabs")))
                  .await(),
              true);
          t.equal(
              Chrome.permissions()
                  .contains(Permissions.create().permissions(List.of("gcm")))
                  .await(),
              false);
        });
    suite.add(
        "system.cpu: each processor is listed",
        t -> {
          CpuInfo cpu = Chrome.systemCpu().getInfo().await();
          t.equal(cpu.processors().size(), cpu.numOfProcessors());
          CpuTime time = cpu.processors().get(0).usage();
          t.equal(time.user() + time.kernel() + time.idle(), time.total());
        });
    suite.add(
        "system.memory: the capacity is not cut to an int",
        t -> {
          MemoryInfo memory = Chrome.systemMemory().getInfo().await();
          t.equal(Long.toString(memory.capacity()), memory.asJsValue().get("capacity").toJson());
          t.that(memory.capacity() >= memory.availableCapacity(), "was " + memory);
        });
    suite.add(
        "system.display: a display has bounds",
        t -> {
          DisplayUnitInfo display = Chrome.systemDisplay().getInfo().await().get(0);
          t.that(
              display.bounds().width() >= display.workArea().width()
                  && display.workArea().width() > 0,
              "was " + display);
        });
    suite.add(
        "tts: a callback in a dictionary hears what a function from Chrome sends",
        SystemScenarios::speech);
    suite.add(
        "ttsEngine: voices are replaced",
        t -> {
          // Chrome lists an engine's voices only while it listens.
          t.closing(Chrome.ttsEngine().onStop().addListener(() -> {}));
          t.closing(Chrome.ttsEngine().onSpeak().addListener((text, options, send) -> {}));
          Chrome.ttsEngine()
              .updateVoices(List.of(TtsVoice.create().voiceName("Whistle").lang("en-GB")));
          t.eventually(
              () ->
                  Chrome.tts().getVoices().await().stream()
                      .anyMatch(it -> "Whistle".equals(it.voiceName())),
              true);
        });
  }

  private static void alarms(Trial t) {
    Inbox<Alarm> fired = new Inbox<>();
    t.closing(Chrome.alarms().onAlarm().addListener(fired::add));
    double in2100 = 4_102_444_800_000.0;
    Chrome.alarms().create(AlarmCreateInfo.create().when(in2100)).await();
    Alarm unnamed = requireNonNull(Chrome.alarms().get().await());
    t.equal(unnamed.scheduledTime(), in2100);
    t.equal(unnamed.periodInMinutes(), null);
    t.equal(Chrome.alarms().clear().await(), true);

    Chrome.alarms().create("steep", AlarmCreateInfo.create().when(Async.now())).await();
    t.equal(fired.next().name(), "steep");
    t.equal(Chrome.alarms().get("never made").await(), null);
  }

  private static void speech(Trial t) {
    t.closing(Chrome.ttsEngine().onStop().addListener(() -> {}));
    t.closing(
        Chrome.ttsEngine()
            .onSpeak()
            .addListener(
                (text, options, send) -> {
                  send.accept(TtsEvent.create(EventType.START).charIndex(0));
                  Async.sleep(1);
                  send.accept(TtsEvent.create(EventType.END).charIndex(text.length()));
                }));
    Inbox<TtsEvent> events = new Inbox<>();
    Chrome.tts()
        .speak("Tea time", TtsOptions.create().voiceName("Kettle").onEvent(events::add))
        .await();
    t.equal(events.next().type(), EventType.START);
    t.equal(events.next().charIndex(), 8);
  }
}
