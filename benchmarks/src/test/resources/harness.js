// Runs in each contender's page. Times its work and checks every result.
{
  const records = JSON.parse(
    JSON.stringify(
      Array.from({ length: 10000 }, (_, i) => ({
        title: `Page ${i}: notes on brewing${'.'.repeat(i % 7)}`,
        url: `https://example.com/articles/${i}`,
        savedAt: 1790000000000 + i,
        tags: ['tea', 'reading', `topic-${i % 50}`].slice(0, 1 + (i % 3)),
        note: i % 2 ? `Note ${i}` : null,
      })),
    ),
  );
  const damaged = [{ title: ' ' }, { url: 1 }, { savedAt: 1.5 }, { tags: ['x'.repeat(41)] }, { note: 1 }].map(
    (damage) => ({ ...records[0], ...damage }),
  );
  const { local } = chrome.storage;
  const weigh = (pages) => pages.reduce((sum, p) => sum + p.title.length + p.url.length + p.tags.length, 0);
  const from = (turn, count) => Array.from({ length: count }, (_, i) => records[(turn + i) % 1000]);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let run;
  let turn = 0;
  let counter = 0;
  let visits = 0;

  function expect(what, actual, expected) {
    if (actual !== expected) throw new Error(`${what} gave ${actual}, not ${expected}`);
  }

  // Reads past the library, to see that the writes reached Chrome.
  async function expectStored(count) {
    const stored = await local.get(null);
    from(turn, count).forEach((page, i) => expect(`slot${i}`, stored[`slot${i}`]?.savedAt, page.savedAt));
  }

  async function expectStopped() {
    while ((await chrome.runtime.getContexts({ contextTypes: ['BACKGROUND'] })).length) await pause(10);
  }

  const cases = {
    rpc: { result: (at) => weigh(from(at, 1)) },
    'rpc-large': { result: () => weigh(from(0, 1000)) },
    read20: {
      before: () => local.set(Object.fromEntries(from(turn, 20).map((page, i) => [`slot${i}`, page]))),
      result: (at, start) => weigh(from(start, 20)),
    },
    write20: { result: () => 20, after: () => expectStored(20) },
    update: {
      result: () => (counter += 200),
      after: async () => expect('counter', (await local.get('counter')).counter, counter),
    },
    write1: { result: () => 1, after: () => expectStored(1) },
    validate: { result: () => weigh(records) },
    'cold-start': { work: 'rpc', before: expectStopped, result: (at) => weigh(from(at, 1)) },
    refuse: { result: () => damaged.length },
    visit: { result: () => ++visits },
  };

  // Returns the mean time of one repeat, in milliseconds. A gap before each repeat is not counted.
  globalThis.sample = async (name, repeats, gap) => {
    run ??= globalThis.prepare(records, damaged);
    const { work = name, before, result, after } = cases[name.replace('-batch', '')];
    const start = turn;
    const results = [];
    await before?.();
    let elapsed = 0;
    let began = performance.now();
    while (results.length < repeats) {
      if (gap) {
        elapsed += performance.now() - began;
        await pause(gap);
        began = performance.now();
      }
      results.push(await run(work, ++turn));
    }
    elapsed += performance.now() - began;
    results.forEach((actual, i) => expect(name, actual, result(start + 1 + i, start)));
    await after?.();
    return elapsed / repeats;
  };
}
