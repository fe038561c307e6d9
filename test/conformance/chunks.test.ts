// The built package is a few chunks. That must cost its users nothing: no bytes in a bundle, and no clues in a stack trace.

import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { ENTRIES, install, packInto, ROOT, run } from '../support/project.js';

const { folder } = useScratchFile();
const cwd = join(folder, 'project');
const installed = join(cwd, 'node_modules/tagwright');

beforeAll(() => {
  install(cwd, packInto(folder));
  const hooks = `import { writeSync } from 'node:fs';
    export const load = (url, context, next) => (writeSync(1, 'loads ' + url + '\\n'), next(url, context));`;
  writeFileSync(join(cwd, 'hooks.js'), hooks);
  writeFileSync(
    join(cwd, 'watch.js'),
    "(await import('node:module')).register('./hooks.js', import.meta.url);",
  );
  writeFileSync(join(cwd, 'page.html'), '<p>a</p>');
  writeFileSync(join(cwd, 'view.js'), "import { p } from 'tagwright'; p('a');");
});

const bundle = (contents, resolveDir = cwd) =>
  buildSync({ stdin: { contents, resolveDir }, bundle: true, minify: true, format: 'esm', write: false });
const sizeOf = ({ outputFiles }) => gzipSync(outputFiles[0].contents).length;

const loadedBy = (...args) =>
  run(process.execPath, ['--import', './watch.js', ...args], { cwd }).output.match(/(?<=^loads file:).*/gm);

describe("a user's bundle", () => {
  it('of div and render holds nothing of js, css and json', () => {
    const result = bundle("export { div, render } from 'tagwright'");
    expect(result.outputFiles[0].text).not.toMatch(/tagwright\.holdsData|Suspense|ErrorBoundary/);
    expect(sizeOf(result)).toBeLessThan(8000);
  });

  it.each([
    ['index', 'div, render'],
    ['index', 'div, renderToStream, Suspense'],
    ['jsx-runtime', 'jsx'],
    ['svg', 'circle'],
    ['xml', 'element'],
  ])('of %s with %s is as small as one made from the source', (entry, names) => {
    const fromSource = sizeOf(bundle(`export { ${names} } from './src/${entry}.ts'`, ROOT));
    const fromChunks = sizeOf(bundle(`export { ${names} } from '${installed}/dist/src/${entry}.js'`));
    expect(fromChunks).toBeLessThan(fromSource * 1.02);
  });

  it.each(['htmx', 'alpine', 'strict', 'email'])('may import tagwright/%s without a warning', (entry) => {
    expect(bundle(`import 'tagwright/${entry}'`).warnings).toEqual([]);
  });
});

describe('what is loaded', () => {
  it.each(['tagwright', 'tagwright/jsx-runtime', 'tagwright/compiled'])('by %s is three files', (entry) => {
    expect(loadedBy('--input-type=module', '--eval', `import '${entry}'`)).toHaveLength(3);
  });

  it.each([
    [['--help'], []],
    [
      ['check', 'page.html'],
      ['encoding-sniffer', 'parse5'],
    ],
    [
      ['check', 'view.js'],
      ['oxc-parser', 'parse5'],
    ],
    [
      ['convert', 'page.html'],
      ['encoding-sniffer', 'parse5'],
    ],
  ])('by the command for %j is %j', (args, expected) => {
    const loaded = loadedBy(join(installed, 'dist/src/tools/cli/main.js'), ...args).join();
    const slow = ['encoding-sniffer', 'oxc-parser', 'parse5'];
    expect(slow.filter((name) => loaded.includes(`/${name}/`))).toEqual(expected);
  });
});

it('a stack trace names the functions, and with source maps their files', () => {
  const trace = (...flags) =>
    run(
      process.execPath,
      [...flags, '--input-type=module', '--eval', "(await import('tagwright')).p({}, Symbol())"],
      {
        cwd,
      },
    ).output;
  expect(trace()).toMatch(/at refuse \(.*chunks\/runtime\.js/);
  expect(trace('--enable-source-maps')).toMatch(/at refuse \(.*src\/runtime\/core\/values\/errors\.ts/);
});

it('a chunk is named for what it holds', () => {
  const folder = join(installed, 'dist/chunks');
  const holding = (text) =>
    readdirSync(folder).filter(
      (name) => name.endsWith('.js') && readFileSync(join(folder, name), 'utf8').includes(text),
    );
  expect(holding('function checkNesting(')).toEqual(['tools-check-rules.js']);
  expect(holding('function planMigration(')).toEqual(['tools-migrate.js']);
});

it.each(['@oxc-parser', '@oxc-resolver'])('without the binary of %s, a command says what to do', (scope) => {
  const path = join(cwd, 'node_modules', scope);
  const command = (...args) =>
    run(process.execPath, [join(installed, 'dist/src/tools/cli/main.js'), ...args], { cwd });
  renameSync(path, `${path}-away`);
  const [failed, passed] = [
    [command('migrate'), command('check', 'view.js', 'watch.js')],
    command('check', 'page.html'),
  ];
  renameSync(`${path}-away`, path);
  for (const { status, output } of failed) {
    expect([status, output.match(new RegExp(`${scope}/binding-.*--include=optional`, 'g'))?.length]).toEqual([
      1, 1,
    ]);
    expect(output).not.toMatch(/^\s+at |npm has a bug/m);
  }
  expect(passed.status).toBe(0);
});

it('no function that people call is renamed', () => {
  const code = `for (const entry of ${JSON.stringify(ENTRIES.filter((entry) => entry !== 'tagwright/compiled'))})
    for (const value of Object.values(await import(entry))) console.log(value?.name)`;
  const { output } = run(process.execPath, ['--input-type=module', '--eval', code], { cwd });
  expect(output).toContain('renderToStream');
  expect(output.match(/.*\$.*/g)).toBeNull();
});

it('each inlined package has its notice', () => {
  const sources = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((name) => name.endsWith('.map'))
    .flatMap((name) => JSON.parse(readFileSync(join(installed, 'dist', name), 'utf8')).sources);
  const inlined = new Set(
    sources.flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
  );
  expect(inlined).toContain('he');
  const notice = readFileSync(join(installed, 'NOTICE'), 'utf8');
  expect([...inlined].filter((name) => !notice.includes(`- ${name},`))).toEqual([]);
});
