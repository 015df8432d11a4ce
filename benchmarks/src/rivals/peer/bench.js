import { storage } from '@wxt-dev/storage';
import { weigh, weighAll } from '../weigh.js';
import { Page, Pages, sendMessage } from './shared.js';

const counter = storage.defineItem('local:counter', { fallback: 0 });
const slots = Array.from({ length: 20 }, (_, i) => storage.defineItem(`local:slot${i}`));

globalThis.prepare = (records, damaged) => {
  const thousand = records.slice(0, 1000);
  const record = (index) => thousand[index % 1000];
  const cases = {
    rpc: async (turn) => weigh(Page.parse(await sendMessage('echo', record(turn)))),
    'rpc-large': async () => weighAll(Pages.parse(await sendMessage('echoAll', thousand))),
    read20: async () => weighAll(await Promise.all(slots.map((slot) => slot.getValue()))),
    'read20-batch': async () => weighAll((await storage.getItems(slots)).map((item) => item.value)),
    write20: async (turn) =>
      (await Promise.all(slots.map((slot, i) => slot.setValue(record(turn + i))))).length,
    'write20-batch': async (turn) => {
      await storage.setItems(slots.map((item, i) => ({ item, value: record(turn + i) })));
      return slots.length;
    },
    update: async () => {
      let count;
      for (let i = 0; i < 200; i++) {
        count = (await counter.getValue()) + 1;
        await counter.setValue(count);
      }
      return count;
    },
    write1: async (turn) => {
      await slots[0].setValue(record(turn));
      return 1;
    },
    validate: async () => weighAll(Pages.parse(records)),
    refuse: async () => damaged.filter((page) => !Page.safeParse(page).success).length,
    visit: () => sendMessage('visit'),
  };
  return (name, turn) => cases[name](turn);
};
