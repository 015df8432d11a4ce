self.startedAt = performance.timeOrigin;
const note = (key, value) => chrome.storage.local.set({ [key]: value });
chrome.runtime.onInstalled.addListener((details) => note('installed', details));
chrome.runtime.onStartup.addListener(() => note('startup', true));
chrome.alarms.onAlarm.addListener((alarm) => {
  if (alarm.name === 'fail') throw new Error('alarm failed');
  note('alarm', alarm.name);
});
chrome.action.onClicked.addListener((tab) => note('clicked', tab.title));
chrome.commands.onCommand.addListener((name, tab) => note('command', `${name} ${tab.title}`));
chrome.contextMenus.onClicked.addListener((info, tab) => note('menu', `${info.menuItemId} ${info.linkUrl} ${tab.title}`));
console.log('worker started', { version: chrome.runtime.getManifest().version });
