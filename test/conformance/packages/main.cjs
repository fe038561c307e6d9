// Gives the bundle of `render.jsx` a document, and writes its results.

const { writeFileSync } = require('node:fs');
const { JSDOM } = require('jsdom');

const { window } = new JSDOM('<!doctype html>', { url: 'http://localhost/', pretendToBeVisual: true });
class Observer {
  observe() {}
  unobserve() {}
  disconnect() {}
}
Object.assign(window, { ResizeObserver: Observer, IntersectionObserver: Observer });
window.Element.prototype.scrollIntoView = () => {};
// Radix shows an avatar once its image has loaded.
Object.defineProperties(window.HTMLImageElement.prototype, {
  complete: { value: true },
  naturalWidth: { value: 1 },
});
for (const name of Object.getOwnPropertyNames(window))
  if (!(name in globalThis) || /^(Custom)?Event(Target)?$/.test(name)) globalThis[name] = window[name];
globalThis.IS_REACT_ACT_ENVIRONMENT = true;

require('./bundle.cjs')
  .renderAll()
  .then((results) => {
    writeFileSync('results.json', JSON.stringify(results));
    process.exit(0);
  });
