// The compiler as a plugin for each bundler.

import { createUnplugin } from 'unplugin';
import { attempt, expectOptions, expectString, refuse } from '../../../runtime/core/values/errors.js';
import type { DevServer, ResolvedConfig } from '../../vite/host.js';
import { ViteChecks } from '../../vite/vite-checks.js';
import { esbuildPlugin } from './esbuild.js';
import { byNearest, byOwner, isOwnModule, Transformer } from './transform.js';

export interface PluginOptions {
  /** For a project that sets this in the bundler. Without it, each file's `tsconfig.json` says whose JSX it has. */
  jsxImportSource?: string | undefined;
}

interface ViteOptions extends PluginOptions {
  /**
   * Has the dev server check the source on each save, and each HTML response. `vite build` then fails on an error in the
   * source. It does nothing under vitest.
   */
  check?: boolean | undefined;
}

// The types of unplugin need those of every bundler. These say just enough for each bundler to accept its plugin.
interface Plugins {
  vite(options?: ViteOptions): { name: string };
  rollup(options?: PluginOptions): { name: string };
  esbuild(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  bun(options?: PluginOptions): { name: string; setup(build: unknown): void | Promise<void> };
  webpack(options?: PluginOptions): { apply(compiler: unknown): void };
}

const pathOf = (id: string): string => id.replace(/\?.*/s, '');

/** What is used of the bundlers' own objects. */
interface Context {
  getModuleInfo?(id: string): { attributes?: object } | null;
  getNativeBuildContext?(): {
    loaderContext?: { _module?: { type: string }; loaders: readonly { path: string }[] };
  };
}

interface ViteConfig {
  readonly oxc?: false | { jsx?: string | { importSource?: string } };
  readonly esbuild?: false | { jsxImportSource?: string };
}

/** A file may also be imported as text, or as an asset that is copied. */
function isLoadedAsCode(context: Context, id: string, moduleType = 'js'): boolean {
  const { _module, loaders = [] } = context.getNativeBuildContext?.().loaderContext ?? {};
  return (
    /^([jt]sx?$|javascript\/)/.test(_module?.type ?? moduleType) &&
    !loaders.some(({ path }) => /[\\/](raw|file|url)-loader[\\/]/.test(path)) &&
    Object.keys(attempt(() => context.getModuleInfo?.(id)?.attributes) ?? {}).length === 0
  );
}

const unplugin = createUnplugin<ViteOptions, false>(({ jsxImportSource, check }, { framework }) => {
  const checks = check ? new ViteChecks() : undefined;
  const host = { stated: [jsxImportSource], configured: framework === 'vite' ? byOwner : byNearest };
  let transformer = new Transformer(host);
  return {
    name: 'tagwright',
    enforce: 'pre',
    // A `tsconfig.json` may have changed while watching.
    async buildStart(): Promise<void> {
      transformer = new Transformer(host);
      await checks?.buildStart();
    },
    transformInclude: (id) => isOwnModule(pathOf(id)),
    transform: {
      // Rollup knows no `enforce`.
      ...(framework === 'rollup' && { order: 'pre' }),
      handler(text: string, id: string, options?: { moduleType?: string; ssr?: boolean }) {
        if (!isLoadedAsCode(this as Context, id, options?.moduleType)) return undefined;
        return transformer.transform(pathOf(id), text, options?.ssr ? checks?.mark : undefined);
      },
    },
    vite: {
      configResolved(config: unknown): void {
        const { oxc, esbuild } = config as ViteConfig;
        const jsx = (oxc || undefined)?.jsx;
        host.stated.push(
          typeof jsx === 'object' ? jsx.importSource : (esbuild || undefined)?.jsxImportSource,
        );
        checks?.configResolved(config as ResolvedConfig);
      },
      ...(checks && {
        // The responses of other plugins pass only the middleware that comes before theirs.
        configureServer: {
          order: 'pre',
          handler: (server: unknown) => checks.configureServer(server as DevServer),
        },
        buildEnd: () => checks.close(),
      }),
    },
  };
});

/** Checks the options early. For webpack, the plugin's factory would not run until the build starts. */
function checked(name: keyof Plugins, options: ViteOptions = {}): ViteOptions {
  expectOptions(`${name}()`, options, name === 'vite' ? ['jsxImportSource', 'check'] : ['jsxImportSource']);
  if (typeof (options.check ?? false) !== 'boolean')
    refuse('vite() option "check"', 'a boolean', options.check);
  if (options.jsxImportSource !== undefined)
    expectString(`${name}() option "jsxImportSource"`, options.jsxImportSource);
  return options;
}

export const plugin: Plugins = {
  vite: (options) => unplugin.vite(checked('vite', options)),
  rollup: (options) => unplugin.rollup(checked('rollup', options)),
  esbuild: (options) => esbuildPlugin(checked('esbuild', options).jsxImportSource),
  bun: (options) => esbuildPlugin(checked('bun', options).jsxImportSource),
  webpack: (options) => unplugin.webpack(checked('webpack', options)),
};
