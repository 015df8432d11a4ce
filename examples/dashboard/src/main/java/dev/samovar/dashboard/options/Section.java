package dev.samovar.dashboard.options;

import dev.samovar.dashboard.ui.El;
import java.util.function.Supplier;

/**
 * One card of the options page.
 *
 * @param id the fragment that leads to it
 * @param content makes what stands under the heading. It runs on its own fibre, so it may await.
 */
record Section(String id, String title, Supplier<El> content) {}
