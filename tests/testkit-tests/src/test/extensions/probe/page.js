document.querySelector('button').addEventListener('click', () => {
  throw new Error(`${document.title} failed`);
});
