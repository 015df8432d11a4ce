// Runs first in a page, and reports the browser's own paint timings.
{
  const seen = { 'largest-contentful-paint': [], 'layout-shift': [] };
  for (const [type, entries] of Object.entries(seen)) {
    new PerformanceObserver((list) => entries.push(...list.getEntries())).observe({ type, buffered: true });
  }

  // Nothing says which paint is the last, so this waits until half a second has brought no other.
  globalThis.largestPaint = async () => {
    const paints = seen['largest-contentful-paint'];
    let count;
    do {
      count = paints.length;
      await new Promise((resolve) => setTimeout(resolve, 500));
    } while (count === 0 || count < paints.length);
    return paints.at(-1).startTime;
  };

  globalThis.layoutShift = () => seen['layout-shift'].reduce((sum, shift) => sum + shift.value, 0);
}
