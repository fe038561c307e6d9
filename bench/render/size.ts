import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from '../measure.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const BUNDLES = {
  '`div` and `render`': "export { div, render } from 'tagwright'",
  'the same with `renderToStream`': "export { div, render, renderToStream } from 'tagwright'",
  'JSX and `render`': "export { render } from 'tagwright'; export { jsx } from 'tagwright/jsx-runtime'",
  'the whole main entry': "export * from 'tagwright'",
};

export function measureBundles(): void {
  const rows = Object.entries(BUNDLES).map(([name, contents]) => {
    const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {} } as const;
    const code = buildSync({ ...options, stdin: { contents, resolveDir: ROOT } }).outputFiles[0]
      ?.contents as Uint8Array;
    return [
      name,
      ...[code, gzipSync(code, { level: 9 })].map(({ length }) => `${(length / 1000).toFixed(1)} kB`),
    ];
  });
  printTable(['bundle', 'minified', 'gzipped'], rows);
}
