package dev.samovar.dashboard;

import dev.samovar.testkit.BrowserTest;
import org.junit.jupiter.api.Nested;

/** Runs all the flows in one browser, since starting one costs as much as several tests. */
@BrowserTest(sharedBrowser = true)
class DashboardIT {
  @Nested
  class Appearance extends AppearanceChecks {}

  @Nested
  class Projects extends ProjectFlows {}

  @Nested
  class Resources extends ResourceFlows {}

  @Nested
  class Settings extends SettingsFlows {}

  @Nested
  class SmartSave extends SmartSaveFlows {}

  @Nested
  class BulkSave extends BulkSaveFlows {}
}
