// The stated limits, in a process of their own: a stack or a heap that runs out would end it.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { ROOT, run } from '../support/project.js';

const { file, folder } = useScratchFile();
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

describe('source', () => {
  const IMPORT = "import { div, p } from 'tagwright';\n";
  const data = `export default [${'{ a: 1, b: [2, 3] },\n'.repeat(400_000)}];`;
  const main = join(ROOT, 'src/tools/cli/main.ts');
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const checkBeside = (text) =>
    node(512, main, 'check', write('large.tsx', text), write('next.ts', `${IMPORT}p(div());`));

  it('that is too large for the heap is passed over if it can hold no view', () => {
    expect(checkBeside(data).output).toContain('Checked 2 files: 1 error, 0 warnings.');
  });

  it.each([
    ['large', IMPORT + data, 'needs more memory'],
    ['calls', `${IMPORT}${'div('.repeat(20_000)}${')'.repeat(20_000)}`, 'is nested too deeply'],
    ['JSX', `${'<b>a, '.repeat(50_000)}${'</b>'.repeat(50_000)}`, 'is nested too deeply'],
    ['conditions', `${'a ? b : '.repeat(50_000)}c`, 'is nested too deeply'],
    ['branches', `${'if (a) b; else '.repeat(50_000)};`, 'is nested too deeply'],
  ])('beyond the limits is refused by name, and the next file is checked: %s', (_, text, reason) => {
    const { status, output } = checkBeside(text);
    expect([status, output]).toEqual([1, expect.stringContaining(`large.tsx: the source ${reason}`)]);
    expect(output).toContain('next.ts:2:3: error');
  });

  it('with a long expression is read', () => {
    expect(checkBeside(`${IMPORT}p(div(), ${"'a' + ".repeat(3000)}'a')`).output).toContain(
      'Checked 2 files: 2 errors',
    );
  });

  it.each([8000, 20_000])('that is %i deep makes `compile` throw a RangeError that names it', (depth) => {
    const code = `import('./src/compiler.ts').then(({ compile }) => compile(require('node:fs').readFileSync(process.argv[1], 'utf8'), { filename: 'deep.ts' }))
      .then(() => console.log('compiled'), (error) => console.log(error.name, error.message))`;
    const { output } = node(
      512,
      '--eval',
      code,
      write('deep.ts', `${IMPORT}${'div(x, '.repeat(depth)}${')'.repeat(depth)}`),
    );
    expect(output).toMatch(/^RangeError deep\.ts: the source is nested too deeply/);
  });
});

it('a manifest that is too large for the heap is refused by name', () => {
  const declarations = Array.from({ length: 2000 }, (_, index) => ({
    kind: 'class',
    name: `C${index}`,
    tagName: `x-c${index}`,
    attributes: Array.from({ length: 900 }, (_, each) => ({ name: `a${each}` })),
  }));
  const path = join(folder, 'manifest.json');
  writeFileSync(path, JSON.stringify({ modules: [{ path: 'a.js', declarations }] }));
  const { status, output } = node(
    512,
    join(ROOT, 'src/tools/cli/main.ts'),
    'generate',
    path,
    '--out',
    join(folder, 'tags.ts'),
  );
  expect([status, output]).toEqual([1, expect.stringMatching(/manifest\.json: it needs more memory/)]);
});
