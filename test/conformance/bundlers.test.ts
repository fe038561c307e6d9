// The compiler as its users switch it on: the packed package in each bundler, and in Node's loader.

import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { install, manifest, packInto, ROOT, run, succeed, tsc } from '../support/project.js';

/** A link, a list in JSX, a view in TypeScript, and React's JSX, which must stay as it is. */
const EXPECTED = {
  markup: [
    '<p class="link"><a href="about:invalid#blocked">&lt;</a></p>',
    '<ul class="list"><li>a</li><li>&amp;</li></ul>',
    '<b>&gt;</b>',
    'a',
  ],
  compiled: [true, true, true, false],
  traces: ['calls.js:9', 'view.tsx:13'],
};
const PLAIN = { markup: EXPECTED.markup.slice(0, 1), compiled: [true], traces: ['calls.js:9'] };

const NODE = `node-${process.platform}-${process.arch}`;
const TOOLS = [
  ...['esbuild', 'tsx', 'vitest', '@types/node'].map((name) => `${name}@${manifest.devDependencies[name]}`),
  ...[
    'bun@1.5.0',

    'react@19',
    'rollup@4.71.1',
    'rollup-plugin-esbuild@6',
    'ts-loader@9',
    'typescript@5.9.3',
    'vite@8.4.4',
    'webpack@5.114.1',
  ],
  `node-20@npm:${NODE}@20.19.0`,
  `node-24@npm:${NODE}@24.24.0`,
];

const { folder } = useScratchFile();
const cwd = join(folder, 'app');
let installedBytes = 0;

const write = (name, text) => writeFileSync(join(cwd, name), text);
const nodeOf = (version) => join(cwd, `node_modules/node-${version}/bin/node`);
const bun = () =>
  join(cwd, 'node_modules/@oven', readdirSync(join(cwd, 'node_modules/@oven')).sort()[0], 'bin/bun');
const reportOf = (program, ...args) =>
  JSON.parse(succeed(program, ['--enable-source-maps', ...args], { cwd }));
const build = (bundler, entry) =>
  run(bundler === 'bun' ? bun() : nodeOf(20), ['build.js', bundler, entry], { cwd });
const configOf = (jsxImportSource) =>
  JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      module: 'preserve',
      sourceMap: true,
      jsx: 'react-jsx',
      jsxImportSource,
    },
  });

beforeAll(() => {
  install(cwd, packInto(folder));
  installedBytes = readdirSync(join(cwd, 'node_modules'), { recursive: true })
    .map((name) => statSync(join(cwd, 'node_modules', name)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
  // Without links, since a `node` among them would replace the one that runs the tools.
  succeed('npm', ['install', '--prefer-offline', '--ignore-scripts', '--no-bin-links', ...TOOLS], { cwd });
  cpSync(join(ROOT, 'test/conformance/bundlers'), cwd, { recursive: true });
  write('tsconfig.json', configOf('tagwright'));
  write('react/tsconfig.json', configOf('react'));
  // Tools that read one configuration for all files need the pragma.
  write('react/pragma.tsx', `/** @jsxImportSource react */\n${readFileSync(join(cwd, 'react/other.tsx'))}`);
  write('pragma.js', readFileSync(join(cwd, 'main.js'), 'utf8').replace('other.tsx', 'pragma.tsx'));
  write('unparsable.js', "import { p } from 'tagwright';\nexport const view = p('a' 'b');\n");
});

it('the installed package is under 30 MB with its dependencies', ({ annotate }) => {
  expect(installedBytes).toBeLessThan(30e6);
  return annotate(`${installedBytes} bytes`);
});

it('the main entry and compiled code load no dependency and nothing of the compiler', () => {
  const code = `
    const urls = [];
    (await import('node:module')).registerHooks({ load: (url, context, next) => (urls.push(url), next(url, context)) });
    for (const entry of ['', '/compiled', '/jsx-runtime']) await import('tagwright' + entry);
    console.log(JSON.stringify(urls));`;
  const urls = reportOf(nodeOf(24), '--input-type=module', '--eval', code);
  expect(urls).toContainEqual(expect.stringContaining('/compiled.js'));
  expect(
    urls.filter((url) => !url.includes('/tagwright/dist/') || /chunks\/(tools|markup)/.test(url)),
  ).toEqual([]);
});

describe.each([
  ['vite', 'main.js', /Expected `,` or `\)`/],
  ['esbuild', 'main.js', /Expected "\)" but found/],
  ['rollup', 'main.js', /Expected "\)" but found|RollupError/],
  ['webpack', 'pragma.js', /Module parse failed/],
  ['bun', 'pragma.js', /Expected "\)" but found/],
])('%s', (bundler, entry, complaint) => {
  it('compiles our views and not those of React, with a source map', () => {
    expect(build(bundler, entry)).toMatchObject({ status: 0 });
    if (bundler === 'webpack') write('out/webpack/package.json', '{}');
    expect(reportOf(process.execPath, `out/${bundler}/main.js`)).toEqual(EXPECTED);
  });

  it('reports a file that cannot be parsed itself', () => {
    const { status, output } = build(bundler, 'unparsable.js');
    expect(status).toBe(1);
    expect(output).toMatch(complaint);
    expect(output).not.toMatch(/plugin:? tagwright|dist\/src\/views/);
  });
});

it('vitest compiles views', () => {
  write(
    'vitest.config.js',
    "import tagwright from 'tagwright/plugin'; export default { plugins: [tagwright.vite()] };",
  );
  write('main.test.js', "import { it } from 'vitest'; it('reports', () => import('./main.js'));");
  const output = succeed(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', '--reporter=default'], {
    cwd,
  });
  expect(JSON.parse(/\{"markup.*\}/.exec(output)[0])).toMatchObject({
    markup: EXPECTED.markup,
    compiled: EXPECTED.compiled,
  });
});

it("the plugins fit each bundler's types", () => {
  write(
    'types.ts',
    `import tagwright from 'tagwright/plugin';
    export const vite: import('vite').Plugin = tagwright.vite({ jsxImportSource: 'tagwright' });
    export const esbuild: import('esbuild').Plugin = tagwright.esbuild();
    export const rollup: import('rollup').Plugin = tagwright.rollup();
    export const webpack: import('webpack').Configuration = { plugins: [tagwright.webpack()] };`,
  );
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node types.ts';
  expect(tsc('7', options.split(' '), { cwd })).toMatchObject({ status: 0, output: '' });
});

it("the plugin's types need no bundler's", () => {
  write('alone.ts', "export { default } from 'tagwright/plugin'; import 'tagwright/register';");
  const { output } = tsc('7', '--ignoreConfig --listFilesOnly --module nodenext alone.ts'.split(' '), {
    cwd,
  });
  expect(
    output.split('\n').filter((file) => file.includes('/app/') && !/tagwright\/dist|alone/.test(file)),
  ).toEqual([]);
});

describe.each([20, 24])('tagwright/register on Node %i', (version) => {
  const REGISTER = ['--import', 'tagwright/register'];

  it('compiles views', () => expect(reportOf(nodeOf(version), ...REGISTER, 'plain.js')).toEqual(PLAIN));

  it.each([
    ['after tsx', ['--import', 'tsx', ...REGISTER]],
    ['before tsx', [...REGISTER, '--import', 'tsx']],
    ["in tsx's command", ['node_modules/tsx/dist/cli.mjs', '--enable-source-maps', ...REGISTER]],
  ])('compiles TypeScript and JSX %s', (_, args) => {
    expect(reportOf(nodeOf(version), ...args, 'pragma.js')).toEqual(EXPECTED);
  });

  it('follows the source map of a file that was built before', () => {
    tsc(
      '7',
      '--ignoreConfig --allowJs --noCheck --sourceMap --module nodenext --outDir built plain.js'.split(' '),
      { cwd },
    );
    expect(reportOf(nodeOf(version), ...REGISTER, 'built/plain.js')).toEqual(PLAIN);
  });

  it('leaves CommonJS, and a file that cannot be parsed, to Node', () => {
    write('common.cjs', "console.log(JSON.stringify(String(require('tagwright').p('a'))));");
    expect(reportOf(nodeOf(version), ...REGISTER, 'common.cjs')).toBe('<p>a</p>');
    expect(run(nodeOf(version), [...REGISTER, 'unparsable.js'], { cwd }).output).toContain(
      'missing ) after argument list',
    );
  });
});

it("tagwright/register compiles TypeScript for Node's own type stripping", () => {
  const code =
    "import { bold } from './typed.ts'; console.log(JSON.stringify([String(bold('a')), String(bold)]));";
  expect(
    reportOf(nodeOf(24), '--import', 'tagwright/register', '--input-type=module', '--eval', code),
  ).toEqual(['<b>a</b>', expect.stringContaining('$tw')]);
});

describe('a module that is imported as text keeps its text', () => {
  const SAMPLE = "import { p } from 'tagwright';\nexport const view = (text) => p(text);\n";
  const READ_URL =
    "import { readFileSync } from 'node:fs'; const text = readFileSync(new URL('./plain-sample.js', import.meta.url), 'utf8');";

  it.each([
    ['vite', "import text from './plain-sample.js?raw';"],
    ['bun', "import text from './plain-sample.js' with { type: 'text' };"],
    ['webpack', "import text from './a.sample.js';"],
    ['webpack', READ_URL],
  ])('in %s, by %s', (bundler, code) => {
    for (const name of ['plain-sample.js', 'a.sample.js']) write(name, SAMPLE);
    write('text.js', `${code} console.log(JSON.stringify(text));`);
    expect(build(bundler, 'text.js')).toMatchObject({ status: 0 });
    expect(reportOf(process.execPath, `out/${bundler}/main.js`)).toBe(SAMPLE);
  });
});
