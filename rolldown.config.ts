// Bundles the entries into a few shared chunks, because Node takes longer to find and open a module than to run it.
// The declarations are not bundled: tsc writes one for each source file, which is where go-to-definition leads.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { defineConfig, type Plugin, type PreRenderedChunk } from 'rolldown';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = [
  ...readdirSync('src').flatMap((name) => (name.endsWith('.ts') ? `src/${name.slice(0, -3)}` : [])),
  'src/tools/cli/main',
];

/** What the main entry, the JSX runtime and compiled code load. */
const RUNTIME =
  /(rolldown.runtime|src[\\/](runtime[\\/](?!xml)|standard[\\/](names|parsing))|generated[\\/](html[\\/]|tables|patch-script))/;

/** An engine reads JSON faster than the same data as code. */
const jsonAsText: Plugin = {
  name: 'json-as-text',
  load(id) {
    if (!id.endsWith('.json')) return undefined;
    const text = JSON.stringify(JSON.parse(readFileSync(id, 'utf8')));
    return {
      code: `export default JSON.parse(${JSON.stringify(text)});`,
      moduleType: 'js',
      map: { mappings: '' },
    };
  },
};

/** No chunk has a side effect, so these would only cost time, and make a user's bundler warn. Line numbers stay. */
const withoutBareImports: Plugin = {
  name: 'without-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import "\.[^"]*";$/gm, ''), map: null }),
};

/**
 * A name that says in a stack trace what the chunk holds. It is that of the folder that gives most of its code, as in
 * `tools-check-rules.js`, or that of the largest file if the folder gives only a few.
 */
function chunkFileNames({ name, moduleIds }: PreRenderedChunk): string {
  const files = moduleIds
    .map((id) => relative('.', id))
    .filter((path) => /^(src|generated)[\\/].*\.ts$/.test(path));
  const sizeOf = (paths: string[]): number => paths.reduce((sum, path) => sum + statSync(path).size, 0);
  const largest = (groups: string[][]): string[] => groups.sort((a, b) => sizeOf(b) - sizeOf(a))[0] ?? [];
  const inFolder = largest(files.map((path) => files.filter((other) => dirname(other) === dirname(path))));
  const [file] = largest(inFolder.map((path) => [path]));
  if (name === 'runtime' || !file) return `chunks/${name}.js`;
  const path =
    inFolder.length > 4 ? dirname(file).split(sep).slice(0, 4).join(sep) : file.slice(0, -'.ts'.length);
  return `chunks/${path.replace(/^src[\\/]/, '').replace(/[\\/]/g, '-')}.js`;
}

export default defineConfig({
  input: {
    ...Object.fromEntries(entries.map((entry) => [entry, `${entry}.ts`])),
    // Node loads these by their addresses.
    'chunks/page-worker': 'src/tools/vite/page-worker.ts',
    'chunks/hooks': 'src/tools/compiler/plugins/hooks.ts',
  },
  // Any other package is inlined, and needs its notice in NOTICE.
  external: (id) => id.startsWith('node:') || Object.hasOwn(dependencies, id),
  platform: 'neutral',
  resolve: { mainFields: ['main'] },
  transform: { target: 'es2022' },
  plugins: [jsonAsText, withoutBareImports],
  output: {
    dir: 'dist',
    chunkFileNames,
    // Editors read the declarations, and the source maps hold the whole source.
    comments: { jsdoc: false },
    sourcemap: true,
    minifyInternalExports: false,
    codeSplitting: { groups: [{ name: 'runtime', test: RUNTIME }] },
  },
});
