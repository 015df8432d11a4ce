// Lists what this context's `chrome` offers, by path: "function", "event", "object" or the value.
function survey() {
  const found = {};
  const visit = (path, owner) => {
    const keys = Object.getOwnPropertyNames(owner);
    for (const inherited in owner) keys.push(inherited);
    for (const key of keys) {
      const value = owner[key];
      const name = path + key;
      if (typeof value === 'function') {
        found[name] = 'function';
      } else if (value === null || typeof value !== 'object') {
        found[name] = `=${value}`;
      } else if ('addListener' in value || 'addRules' in value) {
        found[name] = 'event';
      } else {
        found[name] = 'object';
        visit(`${name}.`, value);
      }
    }
  };
  visit('', chrome);
  const port = chrome.runtime.connect();
  visit('runtime.Port.', port);
  port.disconnect();
  return found;
}
