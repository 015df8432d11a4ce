// Drives the dashboard's worker through its services, from a page that runs none of its code.
{
  const TOPICS = ['compiler', 'garden', 'keyboard', 'weather', 'recipes', 'chess', 'podcast', 'budget'];
  const WORDS = `parser layout cache index router schema shader socket thread widget backup driver editor
    filter kernel linker module palette query sensor tensor upload vector worker`.split(/\s+/);
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const word = (n) => WORDS[n % WORDS.length];
  let pages = 0;

  async function call(service, method, args) {
    const reply = await chrome.runtime.sendMessage({ samovar: 1, service, method, args });
    if (!reply || reply.error) throw new Error(`${service}.${method} gave ${JSON.stringify(reply)}`);
    return reply.result;
  }

  function expect(what, actual, expected) {
    if (actual !== expected) throw new Error(`${what}: ${actual}, not ${expected}`);
  }

  function link() {
    const n = pages++;
    const topic = TOPICS[n % TOPICS.length];
    return {
      title: `A ${word(n * 7 + (n >> 3))} ${word(n >> 5)} for the ${topic}, part ${n}`,
      url: `https://site-${n % 97}.example/${topic}/${word(n >> 2)}/${n}`,
    };
  }

  const project = (topic, position) => ({
    id: topic,
    name: `The ${topic}`,
    colour: 'BLUE',
    description: `A side project about the ${topic}.`,
    status: 'ACTIVE',
    links: [],
    todos: [],
    position,
    archived: false,
    changedAt: 0,
  });

  const resource = (n = pages) => ({
    id: `seeded-${n}`,
    projectId: n % 10 ? TOPICS[n % TOPICS.length] : null,
    ...link(),
    purpose: `Explains how the ${word(n >> 1)} works with the ${word(n >> 4)}.`,
    rating: 1 + (n % 5),
    tags: [word(n >> 3)],
    note: '',
    filing: { by: 'USER', model: null, fallback: null },
    savedAt: Date.now() - 1e9 + n * 1000,
    changedAt: 0,
  });

  const whenFiled = () =>
    new Promise((resolve) => {
      chrome.storage.local.onChanged.addListener(function listener({ batch }) {
        if (batch?.newValue.waiting.length === 0) {
          chrome.storage.local.onChanged.removeListener(listener);
          resolve();
        }
      });
    });

  globalThis.seed = async (count) => {
    while (pages < count) {
      const resources = Array.from({ length: Math.min(1000, count - pages) }, () => resource());
      const snapshot = { projects: TOPICS.map(project), resources };
      const report = await call('Library', 'importAll', { snapshot });
      expect('Resources imported', report.resources, resources.length);
    }
    return pages;
  };

  globalThis.firstReply = async () => {
    while ((await chrome.runtime.getContexts({ contextTypes: ['BACKGROUND'] })).length) await pause(10);
    await pause(50);
    const began = performance.now();
    const deleted = await call('Library', 'delete', { projectIds: [], resourceIds: [] });
    expect('Resources deleted', deleted.resources.length, 0);
    return performance.now() - began;
  };

  // Returns the mean time of a write that involves none of the dashboard's code.
  globalThis.bareWrite = async (repeats) => {
    const began = performance.now();
    for (let i = 0; i < repeats; i++) await chrome.storage.local.set({ bare: began + i });
    const elapsed = performance.now() - began;
    expect('Last write', (await chrome.storage.local.get('bare')).bare, began + (repeats - 1));
    return elapsed / repeats;
  };

  // Returns the mean time of saving `count` new pages and filing them.
  globalThis.save = async (repeats, count) => {
    const began = performance.now();
    for (let i = 0; i < repeats; i++) {
      const filed = whenFiled();
      const batch = await call('SmartSave', 'saveAll', { links: Array.from({ length: count }, link) });
      expect('Pages saved', batch.added, count);
      await filed;
    }
    const elapsed = performance.now() - began;
    expect('Resources', (await chrome.storage.local.get('overview')).overview.total, pages);
    return elapsed / repeats;
  };
}
