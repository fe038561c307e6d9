import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';
import { compile } from './src/compiler.js';

const source = fileURLToPath(new URL('src', import.meta.url));

const root = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');

const compileViews: Plugin = {
  name: 'compile-views',
  enforce: 'pre',
  transform: (code, filename) =>
    filename.startsWith(root) && /^(test|examples)\/.*\.tsx?$/.test(filename.slice(root.length))
      ? compile(code, { filename, jsxImportSource: 'tagwright' })
      : undefined,
};

export default defineConfig({
  oxc: { jsx: { runtime: 'automatic', importSource: 'tagwright', throwIfNamespace: false } },
  resolve: {
    alias: [
      { find: /^tagwright$/, replacement: `${source}/index.ts` },
      { find: /^tagwright\/(.+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    // By default one core is left free, which on a small machine is half of them.
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ['test/conformance'],
          // Files share their modules, the editor's language service among them.
          isolate: false,
        },
      },
      {
        extends: true,
        plugins: [compileViews],
        test: {
          name: 'compiled',
          include: ['test/**/*.test.{ts,tsx}'],
          // These run no views of their own.
          exclude: [
            'test/{conformance,types}/**',
            'test/tools/{compiler,convert,generate,migrate,source,vite}/**',
            'test/{layout,surface}.test.ts',
            'test/tools/check/source*.test.ts',
          ],
          setupFiles: ['test/tools/compiler/in-force.tsx'],
        },
      },
      {
        extends: true,
        test: {
          name: 'conformance',
          include: ['test/conformance/**/*.test.ts', 'test/types/{compile,mistakes,newcomer,strict}.test.ts'],
          env: { TYPESCRIPT: '5.9' },
        },
      },
    ],
  },
});
