// Runs first in a page, and reports the browser's own paint timings.
{
  const seen = { paint: [], 'largest-contentful-paint': [], 'layout-shift': [] };
  for (const [type, entries] of Object.entries(seen)) {
    new PerformanceObserver((list) => entries.push(...list.getEntries())).observe({ type, buffered: true });
  }

  const first = () => seen.paint.find((entry) => entry.name === 'first-contentful-paint');
  const count = () => Object.values(seen).flat().length;

  // Nothing says which paint is the last, so this waits until half a second has brought no other.
  globalThis.firstPaint = async () => {
    for (let before = -1; !first() || before < count(); ) {
      if (performance.now() > 20000) throw new Error(`${location} (${document.visibilityState}) did not settle`);
      before = count();
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
    return first().startTime;
  };

  // Gives 0 where the browser reports none.
  globalThis.largestPaint = () => seen['largest-contentful-paint'].at(-1)?.startTime ?? 0;

  globalThis.layoutShift = () => seen['layout-shift'].reduce((sum, shift) => sum + shift.value, 0);
}
