// htmx, Alpine and Chromium themselves say what they evaluate.

import { createRequire } from 'node:module';
import { button, div, element, form, js, json, render, script, skeleton, template } from 'tagwright';
import { includeFile } from 'tagwright/node';
import { expect, it } from 'vitest';
import { greeting, respond } from '../../examples/servers/nonce.js';
import snapshot from '../../generated/snapshot.json';
import { useChromium } from '../support/chromium.js';

const open = useChromium();
const library = (path) => script(includeFile(createRequire(import.meta.url).resolve(path), { as: 'js' }));
const namesIn = (group) =>
  Object.keys(snapshot.groups[group].attributes).map((name) => name.replace('*', 'click'));
const RECORD = script(
  js`const ran = new Set(); var f = (name) => ran.add(name) && []; confirm = prompt = () => true`,
);

const isWritten = (name, value) => {
  try {
    return render(element('div', { [name]: value })).includes(value);
  } catch {
    return false;
  }
};

/** Gives each attribute to the library unguarded, and finds those that it runs although we would have written them. */
async function evaluated(paths, cases, wrap) {
  const markup = cases.map(([name, value], index) =>
    wrap(`${name}="${value.replace('f()', `f(${index})`)}"`, name),
  );
  const page = await open(render(skeleton({ title: 'a' }, RECORD, paths.map(library))));
  const indexes = await page.evaluate(async (pieces) => {
    // One at a time, so that an error in one does not keep the library from the others.
    for (const piece of pieces) {
      document.body.insertAdjacentHTML('beforeend', piece);
      const added = document.body.lastChild;
      await Promise.try(() => window.htmx?.process(added)).catch(() => {});
      const target = added.querySelector('button');
      for (const type of ['click', 'change', 'input', 'submit']) target?.dispatchEvent(new MouseEvent(type));
    }
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return [...ran];
  }, markup);
  const run = indexes.map((index) => cases[index]);
  return {
    count: run.length,
    unguarded: run.filter((each) => isWritten(...each)).map((each) => each.join('=')),
  };
}

it.each([
  [2, ['htmx-2/dist/htmx.js']],
  [4, ['htmx.org/dist/htmx.js', 'htmx.org/dist/ext/hx-live.js']],
])('htmx %i runs no string that we write, but for the filter of a trigger', async (_, paths) => {
  const cases = namesIn('Htmx')
    .flatMap((name) => [name, `data-${name}`])
    .flatMap((name) =>
      ['f()', 'a:f()', 'js:{a:f()}', 'javascript:{a:f()}', 'click[f()]'].map((value) => [name, value]),
    );
  const { count, unguarded } = await evaluated(
    paths,
    cases,
    (attribute) => `<div><button ${attribute} hx-post="/none" hx-swap="none"></button></div>`,
  );
  expect(count).toBeGreaterThan(20);
  expect(unguarded.sort()).toEqual(['data-hx-trigger=click[f()]', 'hx-trigger=click[f()]']);
});

it('Alpine runs no string that we write', async () => {
  const cases = [...namesIn('Alpine'), 'x-init-', 'x-init^a'].map((name) => [
    name,
    name === 'x-for' ? 'a in f()' : 'f()',
  ]);
  const { count, unguarded } = await evaluated(['alpinejs/dist/cdn.js'], cases, (attribute, name) =>
    /^x-(for|if)$/.test(name)
      ? `<div x-data><template ${attribute}><b></b></template></div>`
      : `<div x-data><button ${attribute}></button></div>`,
  );
  expect(count).toBeGreaterThan(20);
  expect(unguarded).toEqual([]);
});

it('data reaches Alpine and htmx as the text that it was', async () => {
  const text = `"'</script>\\\u2028&amp;`;
  const page = await open(
    render(
      skeleton(
        { title: 'a' },
        div(
          { 'x-data': js`{ items: [${text}] }` },
          template({ 'x-for': js`item in items` }, div({ id: 'shown', 'x-text': js`item` })),
        ),
        form({ 'hx-post': '/none', 'hx-vals': json({ text }) }, button()),
        library('alpinejs/dist/cdn.js'),
        library('htmx.org/dist/htmx.js'),
      ),
    ),
  );
  expect(await page.textContent('#shown')).toBe(text);
  const [request] = await Promise.all([page.waitForRequest('**/none'), page.click('button')]);
  expect(request.postDataJSON()).toEqual({ text });
});

it('the nonce recipe lets its own scripts run, late ones too, and no other', async () => {
  const pageOf = () =>
    respond(
      skeleton({ title: 'a' }, async () => div(greeting('</script>')), script(js`document.title = 'ran'`)),
    );
  const [response, other] = [pageOf(), pageOf()];
  const policy = response.headers.get('content-security-policy');
  expect(other.headers.get('content-security-policy')).not.toBe(policy);
  const page = await open(await response.text(), { 'content-security-policy': policy });
  expect(await page.title()).toBe('Hello, </script>');
});
