// Runs the script that calls every method against a `chrome` that has everything, and returns, for
// each Java method, what it did there: "call tabs.query" or "read runtime.id".
async () => {
  const uses = {};
  let current = [];
  const standIn = path =>
    new Proxy(function () {}, {
      get(target, key) {
        if (key === Symbol.toPrimitive) return () => '';
        if (key === 'length') return 0;
        if (key === 'apply' || key === 'call') return target[key];
        if (typeof key === 'symbol' || key === 'then' || key.startsWith('$')) return undefined;
        const child = path ? `${path}.${key}` : key;
        current.push(`read ${child}`);
        return standIn(child);
      },
      set: () => true,
      apply() {
        current.push(`call ${path}`);
        return self.anything;
      },
      construct() {
        current.push(`new ${path}`);
        return self.anything;
      },
    });
  const real = self.chrome;
  self.anything = standIn('anything');
  self.calling = method => (current = uses[method] ??= []);
  self.chrome = standIn('');
  await new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement('script'), {src: 'every-call.js', onload, onerror})));
  self.chrome = real;
  return uses;
}
