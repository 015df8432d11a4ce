import { storage } from '@wxt-dev/storage';
import { onMessage, Page, Pages } from './shared.js';

const visits = storage.defineItem('local:visits', { fallback: 0 });

onMessage('echo', ({ data }) => Page.parse(data));
onMessage('echoAll', ({ data }) => Pages.parse(data));
onMessage('visit', async () => {
  const count = (await visits.getValue()) + 1;
  await visits.setValue(count);
  return count;
});
