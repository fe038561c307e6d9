// The stated limits, in a process of their own: a stack or a heap that runs out would end it.

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { ROOT, run } from '../support/project.js';

const { file } = useScratchFile();
const LOAD = `import('./src/node.ts').then(async ({ loadTemplate }) => {
  const page = await loadTemplate(process.argv[1]);
  console.log(String(page).slice(-30));
}).catch((error) => { console.error(error.message); process.exitCode = 1; })`;

const node = (heap, ...args) =>
  run(process.execPath, [`--max-old-space-size=${heap}`, '--import', 'tsx', ...args]);
const convert = (markup, heap = 512) =>
  node(heap, join(ROOT, 'src/tools/cli/main.ts'), 'convert', file(markup));
const load = (markup, heap) => node(heap, '--eval', LOAD, file(markup));

const ROW = '<tr><td>12345</td><td>Item 12345</td><td class="n">12.50</td></tr>\n';
const table = (bytes) => `<table>${ROW.repeat(bytes / ROW.length)}</table>`;

describe('depth', () => {
  const divs = (depth) => '<div>'.repeat(depth);

  it.each([
    ['div', divs(1000), 1000],
    ['a document', `<!DOCTYPE html>${divs(998)}`, 998],
    ['srcdoc', `${divs(999)}<iframe srcdoc="${divs(200)}${'</div>'.repeat(200)}"></iframe>`, 1199],
  ])('of 1,000 converts in %s', (_, markup, count) => {
    const { status, stdout } = convert(markup);
    expect([status, stdout.match(/\bdiv\(/g)?.length]).toEqual([0, count]);
  });

  it.each([
    ['div', divs(1001)],
    ['noscript', `${divs(600)}<noscript>${divs(600)}`],
  ])('beyond that is refused in %s', (_, markup) => {
    expect(convert(markup)).toMatchObject({
      status: 1,
      output: expect.stringContaining('more than 1000 deep'),
    });
  });
});

describe('a small heap', () => {
  const refusal = { status: 1, output: expect.stringContaining('needs more memory than the heap of 128 MB') };

  it('takes a table that fits', () => {
    expect(convert(table(1.25e6), 128)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\);\n\}\n$/),
    });
    expect(load(table(4e6), 128)).toMatchObject({ status: 0, stdout: expect.stringContaining('</table>') });
  });

  it.each([
    ['elements', table(2e7)],
    ['marks', '<![if]>'.repeat(2e6)],
    ['text to escape', '>'.repeat(2e7)],
  ])('refuses too many %s', (_, markup) => {
    expect(convert(markup, 128)).toMatchObject(refusal);
    expect(load(markup, 128)).toMatchObject(refusal);
  });
});
