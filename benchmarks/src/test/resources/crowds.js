// Times one crowd of calls on an empty area, and reads back what it stored.
globalThis.sample = async (name, calls) => {
  const { local } = chrome.storage;
  await local.clear();
  const items = Object.fromEntries(Array.from({ length: calls }, (_, i) => [`crowd/k${i}`, i]));
  const began = performance.now();
  if (name === 'bare') {
    await local.get(Object.keys(items));
    await local.set(items);
  } else {
    const failure = await new Promise((done) => crowd(name, calls, done));
    if (failure) throw new Error(failure);
  }
  const elapsed = performance.now() - began;
  const stored = await local.get(null);
  const wrong = Object.keys(items).find((key) => stored[key] !== items[key]);
  if (wrong) throw new Error(`${name} did not store ${wrong}`);
  return elapsed;
};
