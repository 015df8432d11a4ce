async function visit() {
  const { visits = 0 } = await chrome.storage.local.get('visits');
  await chrome.storage.local.set({ visits: visits + 1 });
  return visits + 1;
}

chrome.runtime.onConnect.addListener((port) => {
  port.onMessage.addListener(async (message) => {
    port.postMessage(message === 'visit' ? await visit() : message);
  });
});
