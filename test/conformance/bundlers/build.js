// Usage: build.js BUNDLER ENTRY. Writes out/BUNDLER/main.js, with a source map.

import { resolve } from 'node:path';
import tagwright from 'tagwright/plugin';

const [bundler, entry] = process.argv.slice(2);
const [input, dir] = [resolve(entry), resolve('out', bundler)];
const isPackage = (id) => /^(tagwright|react)\b/.test(id);

const builds = {
  async vite() {
    const { build } = await import('vite');
    const rollupOptions = { output: { entryFileNames: 'main.js' } };
    await build({
      plugins: [tagwright.vite()],
      build: { ssr: input, outDir: dir, sourcemap: true, rollupOptions },
    });
  },
  async esbuild() {
    const { build } = await import('esbuild');
    const options = { bundle: true, format: 'esm', platform: 'node', sourcemap: true };
    await build({
      ...options,
      plugins: [tagwright.esbuild()],
      entryPoints: [input],
      outfile: `${dir}/main.js`,
    });
  },
  async rollup() {
    const [{ rollup }, { default: esbuild }] = await Promise.all([
      import('rollup'),
      import('rollup-plugin-esbuild'),
    ]);
    // Listed last, ours still has to run first.
    const bundle = await rollup({
      plugins: [esbuild({ target: 'es2022' }), tagwright.rollup()],
      input,
      external: isPackage,
    });
    await bundle.write({ file: `${dir}/main.js`, sourcemap: true });
  },
  async webpack() {
    const { default: webpack } = await import('webpack');
    const config = {
      plugins: [tagwright.webpack()],
      mode: 'none',
      target: 'node',
      devtool: 'source-map',
      entry: input,
      output: { path: dir, filename: 'main.js' },
      module: {
        rules: [
          { test: /\.sample\.js$/, type: 'asset/source' },
          { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
        ],
      },
    };
    const stats = await new Promise((done, fail) =>
      webpack(config, (error, made) => (error ? fail(error) : done(made))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
  async bun() {
    await Bun.build({
      plugins: [tagwright.bun()],
      entrypoints: [input],
      outdir: dir,
      naming: 'main.js',
      target: 'node',
      sourcemap: 'linked',
    });
  },
};
await builds[bundler]();
