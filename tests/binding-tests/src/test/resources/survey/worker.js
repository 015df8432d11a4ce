importScripts('survey.js');

self.reports = {};
chrome.runtime.onConnect.addListener(() => {});
chrome.runtime.onMessage.addListener(({context, found}) => {
  reports[context] = found;
});
