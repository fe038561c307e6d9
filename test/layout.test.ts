// The place of a file says what it may import.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ts } from 'ts-morph';
import { describe, expect, it } from 'vitest';
import { ENTRIES, ROOT } from './support/project.js';

const CORE = ['src/runtime/core/', 'src/standard/names', 'src/standard/parsing', 'generated/tables'];
const HTML = [...CORE, 'src/runtime/html/', 'generated/'];
const RUNTIME = [...HTML, 'src/runtime/'];
const PARSING = [...RUNTIME, 'src/standard/', 'src/markup/parse/', 'parse5'];
const TOOLS = [...PARSING, 'src/markup/', 'src/tools/source/'];

/** What each place may load beside its own files, as the starts of paths or package names. The first match counts. */
const MAY_LOAD = {
  'src/standard/model': ['src/standard/', 'generated/tables', 'generated/snapshot'],
  'src/standard/': ['generated/tables'],

  'src/runtime/types/': [],
  // A value renders itself, and a render makes values.
  'src/runtime/core/values/': ['src/runtime/core/deferred/assembly'],
  'src/runtime/core/deferred/': ['src/runtime/core/values/'],
  'src/runtime/core/languages/': ['src/runtime/core/values/', 'src/runtime/core/deferred/'],
  'src/runtime/core/elements/': CORE,
  'src/runtime/stream/': CORE,
  'src/runtime/features/': [...HTML, 'src/runtime/stream/'],
  'src/runtime/html/': HTML,
  'src/runtime/compose/': HTML,
  'src/runtime/jsx/': HTML,
  'src/runtime/compiled/': [...CORE, 'src/runtime/jsx/'],
  'src/runtime/xml/': HTML,

  'src/markup/parse/': [...CORE, 'src/standard/', 'generated/special-elements', 'parse5', 'saxes', 'he'],
  'src/markup/files/': [...CORE, 'src/markup/parse/locator', 'encoding-sniffer', 'node:'],
  'src/markup/pretty/': PARSING,
  'src/markup/tree/': [...PARSING, 'css-select', 'css-what', 'nth-check'],
  'src/markup/writer/': [...RUNTIME, 'he'],

  'src/servers/hono/': RUNTIME,
  'src/servers/node/': [...RUNTIME, 'src/markup/files/', 'src/markup/tree/', 'node:'],

  'src/tools/settings/': [...TOOLS, 'src/tools/check/', 'jsonc-parser', 'ignore', 'picomatch', 'node:'],
  'src/tools/lint/': [...TOOLS, 'src/tools/check/', 'src/tools/settings/', 'node:'],
  'src/tools/source/': [
    ...TOOLS,
    'oxc-parser',
    'oxc-resolver',
    'jsonc-parser',
    'tinyglobby',
    'get-tsconfig',
    'character-entities-html4',
    'node:',
  ],
  'src/tools/check/source/': [...TOOLS, 'src/tools/check/', 'property-information', 'node:'],
  'src/tools/check/': [...PARSING, 'css-what', 'bcp-47', '@csstools/css-tokenizer'],
  'src/tools/compiler/plugins/': [
    ...TOOLS,
    'src/tools/compiler/compile',
    'src/tools/vite/',
    'unplugin',
    '@jridgewell/remapping',
    'node:',
  ],
  'src/tools/compiler/': [...TOOLS, 'magic-string'],
  'src/tools/convert/': [...TOOLS, 'src/index', 'src/mathml', 'src/svg'],
  'src/tools/generate/': [...TOOLS, 'src/tools/check/values/', 'node:'],
  'src/tools/create/': [...TOOLS, 'nanotar', 'node:'],
  'src/tools/migrate/': [
    ...TOOLS,
    'src/tools/check/',
    'src/tools/convert/attributes',
    'jsonc-parser',
    'get-tsconfig',
    'node:',
  ],
  'src/tools/vite/': [
    ...TOOLS,
    'src/tools/check/',
    'src/tools/settings/',
    'src/tools/cli/',
    'magic-string',
    'node:',
  ],
  'src/tools/cli/': [...TOOLS, 'src/tools/', 'node:'],

  'generated/xhtml/': ['src/runtime/core/elements/', 'src/runtime/xml/syntax/dialect', 'generated/tables'],
  'generated/': ['src/runtime/core/elements/'],
  'codegen/': ['css-what', 'esbuild', 'fflate', 'ts-morph', 'web-features', 'webidl2', 'node:'],
};
/** Types cost nothing at run time, so these may be named anywhere but in the generator. */
const SHARED_TYPES = ['src/runtime/types/', 'generated/', 'csstype', 'parse5', 'hono'];

const isEntry = (file) => /^src\/[^/]+$/.test(file);
const files = ['src', 'generated', 'codegen'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => posix.join(folder, name)),
);
const parse = (file, text = readFileSync(join(ROOT, file), 'utf8')) =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest);

function importsOf(source) {
  const typesOnly = new Set(
    source.statements
      .filter((statement) => statement.isTypeOnly || statement.importClause?.isTypeOnly)
      .map(({ moduleSpecifier }) => moduleSpecifier?.end),
  );
  return ts.preProcessFile(source.text).importedFiles.map(({ fileName, end }) => ({
    target: fileName.startsWith('.') ? posix.join(dirname(source.fileName), fileName) : fileName,
    isType: typesOnly.has(end + 2),
  }));
}

function strayImports(source) {
  const place = Object.keys(MAY_LOAD).find((start) => source.fileName.startsWith(start));
  if (!place) return [`${source.fileName} is in no known place`];
  const allowed = (isType) => [
    place,
    ...MAY_LOAD[place],
    ...(isType && place !== 'codegen/' ? SHARED_TYPES : []),
  ];
  return importsOf(source)
    .filter(({ target, isType }) => !allowed(isType).some((start) => target.startsWith(start)))
    .map(({ target }) => `${source.fileName} imports ${target}`);
}

describe('imports', () => {
  it('run one way', () => {
    expect(files.filter((file) => !isEntry(file)).flatMap((file) => strayImports(parse(file)))).toEqual([]);
  });

  it.each([
    ['src/runtime/core/values/a.ts', "import { b } from '../elements/url.js'"],
    ['src/runtime/core/elements/a.ts', "export * from '../../../standard/model.js'"],
    ['src/runtime/html/a.ts', "await import('node:fs')"],
    ['src/runtime/html/a.ts', "import { parse } from 'parse5'"],
    ['codegen/a.ts', "import type { Child } from '../src/runtime/types/child.js'"],
    ['src/new/a.ts', ''],
  ])('are refused in %s for %j', (file, text) => expect(strayImports(parse(file, text))).toHaveLength(1));
});

/** A way round from some node of `graph` back to it, if there is one. */
function cycleIn(graph) {
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (done.has(node)) return undefined;
    for (const next of graph.get(node) ?? []) {
      const cycle = visit(next, [...path, node]);
      if (cycle) return cycle;
    }
    done.add(node);
  };
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean);
}

/** What each group of files imports from other groups. */
function graphOf(sources, groupOf, { withTypes }) {
  const graph = new Map();
  for (const source of sources) {
    const group = groupOf(source.fileName);
    const targets = importsOf(source)
      .filter(({ isType }) => withTypes || !isType)
      .map(({ target }) => groupOf(target));
    graph.set(group, [...(graph.get(group) ?? []), ...targets.filter((target) => target !== group)]);
  }
  return graph;
}

describe('there is no cycle', () => {
  const sources = files.map((file) => parse(file));
  const atRunTime = (all) =>
    cycleIn(graphOf(all, (path) => path.replace(/\.\w+$/, ''), { withTypes: false }));
  // The hand-written types and the generated ones describe each other.
  const amongFolders = (all) =>
    cycleIn(
      graphOf(
        all.filter(({ fileName }) => /^src\/(?!runtime\/types\/).+\//.test(fileName)),
        (path) => dirname(path).split('/').slice(0, 3).join('/'),
        { withTypes: true },
      ),
    );

  it('among modules at run time', () => expect(atRunTime(sources)).toBeUndefined());
  it('among folders, not even of types', () => expect(amongFolders(sources)).toBeUndefined());

  it('and a new one would be found', () => {
    const added = (file, text) => [...sources, parse(file, text)];
    expect(atRunTime(added('src/tools/check/source/follow/tags.ts', "import './calls.js'"))).toBeDefined();
    expect(
      amongFolders(added('src/tools/source/a.ts', "import type { Finding } from '../check/tree.js'")),
    ).toBeDefined();
  });
});

it('only an entry adds to the types of another module', () => {
  const addsToAnother = ({ statements }) =>
    statements.some((statement) => ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name));
  expect(addsToAnother(parse('a.ts', "declare module './b.js' {}"))).toBe(true);
  expect(
    files.filter((file) => file.startsWith('src/') && !isEntry(file) && addsToAnother(parse(file))),
  ).toEqual([]);
});

it('no two exported types have one name', () => {
  const names = files
    .filter((file) => file.startsWith('src/'))
    .flatMap((file) => parse(file).text.match(/(?<=^export (type|interface|class) )\w+/gm) ?? []);
  // Two entries have public options of this name.
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual(['SkeletonOptions']);
});

describe('the files directly in src/', () => {
  const entries = files.filter(isEntry);

  it('are the public entries', () => {
    expect(entries.sort()).toEqual(ENTRIES.map((entry) => `src/${entry.split('/')[1] ?? 'index'}.ts`).sort());
  });

  it('only pass on names, or switch types on', () => {
    const holdsCode = (statement) =>
      !(
        ts.isExportDeclaration(statement) ||
        ts.isModuleDeclaration(statement) ||
        statement.importClause?.isTypeOnly
      );
    expect(entries.filter((file) => parse(file).statements.some(holdsCode))).toEqual([]);
  });
});
