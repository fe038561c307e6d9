// The plugin for esbuild and for `Bun.build`, which has the same hooks. unplugin would hide how a file is imported.

import { readFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { attempt } from '../../../runtime/core/values/errors.js';
import { jsxImportSourceIn } from '../../source/tsconfig.js';
import { withInlineMap } from './source-maps.js';
import { type Host, isOwnModule, MODULE_FILE, Transformer } from './transform.js';

interface Options {
  readonly absWorkingDir?: string;
  readonly jsx?: string | { readonly importSource?: string; readonly runtime?: string };
  readonly jsxImportSource?: string;
  readonly loader?: Readonly<Record<string, string>>;
  readonly tsconfig?: string;
  readonly tsconfigRaw?: string | object;
}

interface Load {
  readonly path: string;
  readonly suffix?: string;
  readonly with?: object;
  /** Only Bun says this. */
  readonly loader?: string;
}

/** What is used of either builder. */
interface Build {
  readonly initialOptions?: Options;
  readonly config?: Options;
  onStart(run: () => void): void;
  onLoad(
    which: { filter: RegExp; namespace: string },
    load: (file: Load) => Promise<object | undefined>,
  ): void;
}

/** Stands for JSX that is someone else's, or of which we cannot tell. */
const NOT_OURS = '';

function configuredBy({ absWorkingDir = '.', tsconfig, tsconfigRaw }: Options): Host['configured'] {
  if (tsconfig) return (_, configs) => [configs.at(resolve(absWorkingDir, tsconfig)).jsxImportSource];
  if (tsconfigRaw === undefined) return undefined;
  const raw = typeof tsconfigRaw === 'string' ? attempt(() => JSON.parse(tsconfigRaw)) : tsconfigRaw;
  return () => [raw && !('extends' in raw) ? jsxImportSourceIn(raw) : NOT_OURS];
}

function statedBy({ jsx, jsxImportSource }: Options): string | undefined {
  if (typeof jsx === 'object') return jsx.runtime === 'classic' ? NOT_OURS : jsx.importSource;
  return jsx === 'preserve' ? NOT_OURS : jsxImportSource;
}

/** Whether the file is imported as code. If several configured loaders match its name, the longest ending decides. */
function isLoadedAsCode(file: Load, { loader: loaders = {} }: Options): boolean {
  const name = basename(file.path);
  const [ending = ''] = Object.keys(loaders)
    .filter((each) => each !== '' && name.endsWith(each))
    .sort((a, b) => b.length - a.length);
  const isPlainImport = !file.suffix && Object.keys(file.with ?? {}).length === 0;
  return isPlainImport && /^[jt]sx?$/.test(file.loader ?? ((ending && loaders[ending]) || 'js'));
}

export const esbuildPlugin = (
  jsxImportSource: string | undefined,
): { name: string; setup(build: unknown): void } => ({
  name: 'tagwright',
  setup(given) {
    const build = given as Build;
    const options = build.config ?? build.initialOptions ?? {};
    const start = (): Transformer =>
      new Transformer({ stated: [jsxImportSource, statedBy(options)], configured: configuredBy(options) });
    let transformer = start();
    // A `tsconfig.json` may have changed while watching.
    build.onStart(() => {
      transformer = start();
    });
    build.onLoad({ filter: MODULE_FILE, namespace: 'file' }, async (file) => {
      const { path } = file;
      if (!isOwnModule(path) || !isLoadedAsCode(file, options)) return undefined;
      const text = await readFile(path, 'utf8').catch(() => '');
      const compiled = transformer.transform(path, text);
      if (!compiled) return undefined;
      // The user's own `loader` setting still holds, as for JSX in `.js`.
      return {
        contents: withInlineMap(path, text, compiled),
        loader: file.loader ?? 'default',
        resolveDir: dirname(path),
      };
    });
  },
});
