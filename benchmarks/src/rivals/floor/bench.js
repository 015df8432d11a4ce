// The least that Chrome needs for each case: no library, and no validation except in "validate".
import { weigh, weighAll } from '../weigh.js';

const { local } = chrome.storage;
const keys = Array.from({ length: 20 }, (_, i) => `slot${i}`);
let port;
let answer;

function call(message) {
  if (!port) {
    port = chrome.runtime.connect();
    port.onMessage.addListener((reply) => answer(reply));
    port.onDisconnect.addListener(() => (port = undefined));
  }
  port.postMessage(message);
  return new Promise((resolve) => (answer = resolve));
}

const isText = (value, max) => typeof value === 'string' && value.length <= max;

const isValid = ({ title, url, savedAt, tags, note }) =>
  isText(title, 300) &&
  /\S/.test(title) &&
  typeof url === 'string' &&
  Number.isSafeInteger(savedAt) &&
  Array.isArray(tags) &&
  tags.every((tag) => isText(tag, 40)) &&
  (note === null || typeof note === 'string');

function check(page) {
  if (!isValid(page)) throw new Error('Invalid page');
  return { title: page.title, url: page.url, savedAt: page.savedAt, tags: page.tags.slice(), note: page.note };
}

globalThis.prepare = (records, damaged) => {
  const thousand = records.slice(0, 1000);
  const record = (index) => thousand[index % 1000];
  const cases = {
    rpc: async (turn) => weigh(await call(record(turn))),
    'rpc-large': async () => weighAll(await call(thousand)),
    read20: async () => weighAll(Object.values(await local.get(keys))),
    write20: async (turn) => {
      await local.set(Object.fromEntries(keys.map((key, i) => [key, record(turn + i)])));
      return keys.length;
    },
    update: async () => {
      let count;
      for (let i = 0; i < 200; i++) {
        count = ((await local.get('counter')).counter ?? 0) + 1;
        await local.set({ counter: count });
      }
      return count;
    },
    // The least that a write needs if it is to be safe against other contexts.
    write1: (turn) =>
      navigator.locks.request('slot0', async () => {
        await local.get('slot0');
        await local.set({ slot0: record(turn) });
        return 1;
      }),
    validate: async () => weighAll(records.map(check)),
    refuse: async () => damaged.filter((page) => !isValid(page)).length,
    visit: () => call('visit'),
  };
  return (name, turn) => cases[name](turn);
};
