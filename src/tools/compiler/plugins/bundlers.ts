// The compiler as a plugin for each bundler.

import { createUnplugin } from 'unplugin';
import { expectOptions, expectString } from '../../../runtime/core/values/errors.js';
import { withInlineMap } from './source-maps.js';
import { isOwnModule, MODULE_FILE, Transformer } from './transform.js';

export interface PluginOptions {
  /** For a project that sets this in the bundler. Without it, each file's `tsconfig.json` says whose JSX it has. */
  jsxImportSource?: string | undefined;
}

// The types of unplugin need those of every bundler. These say just enough for each bundler to accept its plugin.
interface Plugins {
  vite(options?: PluginOptions): { name: string };
  rollup(options?: PluginOptions): { name: string };
  esbuild(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  bun(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  webpack(options?: PluginOptions): { apply(compiler: unknown): void };
}

const pathOf = (id: string): string => id.replace(/\?.*/s, '');

const unplugin = createUnplugin<PluginOptions, false>(({ jsxImportSource }, { framework }) => {
  let transformer = new Transformer(jsxImportSource);
  return {
    name: 'tagwright',
    enforce: 'pre',
    // A `tsconfig.json` may have changed while watching.
    buildStart(): void {
      transformer = new Transformer(jsxImportSource);
    },
    transformInclude: (id) => isOwnModule(pathOf(id)),
    transform: {
      // Rollup knows no `enforce`.
      ...(framework === 'rollup' && { order: 'pre' }),
      handler(text, id) {
        const path = pathOf(id);
        const compiled = transformer.transform(path, text);
        return compiled && framework === 'esbuild' ? withInlineMap(path, text, compiled) : compiled;
      },
    },
    // The user's own `loader` setting still holds, as for JSX in `.js`.
    esbuild: { onLoadFilter: MODULE_FILE, loader: 'default' },
  };
});

/** Here, since for webpack the factory runs only when the build starts. */
function checked(name: keyof Plugins, options: PluginOptions = {}): PluginOptions {
  expectOptions(`${name}()`, options, ['jsxImportSource']);
  if (options.jsxImportSource !== undefined)
    expectString(`${name}() option "jsxImportSource"`, options.jsxImportSource);
  return options;
}

export const plugin: Plugins = {
  vite: (options) => unplugin.vite(checked('vite', options)),
  rollup: (options) => unplugin.rollup(checked('rollup', options)),
  esbuild: (options) => unplugin.esbuild(checked('esbuild', options)),
  bun: (options) => unplugin.bun(checked('bun', options)),
  webpack: (options) => unplugin.webpack(checked('webpack', options)),
};
