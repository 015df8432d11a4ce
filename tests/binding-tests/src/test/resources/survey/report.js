// The worker cannot reach these contexts, so they write to it.
chrome.runtime.sendMessage({context: location.pathname, found: survey()});
