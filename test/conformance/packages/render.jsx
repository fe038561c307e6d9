// Runs in a project that has the real packages. It renders each case of `cases.jsx`, and prints what the browser's tree holds.

import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { cases } from './cases.jsx';

const shapeOf = (element) => ({
  name: element.localName,
  attributes: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
  children: Array.from(element.children, shapeOf),
});

async function render(view) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  try {
    await act(async () => root.render(view()));
    const place = document.querySelector('[data-place]');
    return place ? shapeOf(place).children : { error: 'Its place was not rendered' };
  } catch (error) {
    return { error: error.message };
  } finally {
    await act(async () => root.unmount());
    document.body.replaceChildren();
  }
}

export async function renderAll() {
  const results = {};
  for (const [name, view] of Object.entries(cases)) results[name] = await render(view);
  return results;
}
