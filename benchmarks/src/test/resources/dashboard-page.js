// Runs first in the dashboard's new tab, and times what a user would wait for.
{
  const $ = (selector) => document.querySelector(selector);
  const count = () => parseInt($('.section-heading [role=status]')?.textContent.replace(/\D/g, ''));

  const until = (condition) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(look);
      function look() {
        if (condition()) {
          observer.disconnect();
          resolve();
        }
      }
      observer.observe(document, { childList: true, subtree: true, characterData: true });
      look();
    });

  // A task that is posted from an animation frame runs once that frame is painted.
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  function enter(text) {
    const field = $('input[type=search]');
    field.focus();
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  until(() => $('.card') && $('.row'))
    .then(painted)
    .then(() => {
      const shown = performance.now();
      globalThis.contentShown = () => shown;
    });

  globalThis.firstSearch = async () => {
    const began = performance.now();
    enter('garden');
    await until(() => count() > 0);
    await painted();
    return performance.now() - began;
  };

  // Returns the mean time from a keystroke until its results are laid out.
  globalThis.type = async () => {
    const text = 'chess part';
    const counts = [];
    let elapsed = 0;
    for (let length = 1; length <= text.length; length++) {
      await painted();
      const began = performance.now();
      enter(text.slice(0, length));
      document.body.getBoundingClientRect();
      elapsed += performance.now() - began;
      counts.push(count());
    }
    if (!(counts.at(-1) > 0 && counts.at(-1) < counts[0])) throw new Error(`The search found ${counts}`);
    return elapsed / text.length;
  };

  globalThis.listAll = async () => {
    enter('part');
    await until(() => count() >= 100);
    await painted();
    return document.querySelectorAll('.row').length;
  };
}
