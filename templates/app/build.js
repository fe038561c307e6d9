// Bundles the server into dist/. The plugin compiles the views, which makes them faster and changes nothing else.

import { build } from 'esbuild';
import tagwright from 'tagwright/plugin';

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  sourcemap: true,
  logLevel: 'info',
  plugins: [tagwright.esbuild()],
});
