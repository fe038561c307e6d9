// Node's `load` hook, in both of its forms.

import { readFileSync } from 'node:fs';
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../../../runtime/core/values/errors.js';
import { withInlineMap } from './source-maps.js';
import { byNearest, isOwnModule, Transformer } from './transform.js';

type Next<Result> = (url: string, context: LoadHookContext & { source?: string }) => Result;

interface Change {
  readonly text: string;
  readonly source: string;
}

const transformer = new Transformer({
  configured(path, configs) {
    // tsx reads one configuration for all files: the one that it is given, or else that of the current folder.
    const given = process.env.TSX_TSCONFIG_PATH;
    const ofTsx = given ? configs.at(resolve(given)) : configs.nearest('.');
    return [
      ...byNearest(path, configs),
      ...(ofTsx ? [ofTsx.includes(path) ? ofTsx.jsxImportSource : undefined] : []),
    ];
  },
});

function changeOf(url: string, { format, importAttributes }: LoadHookContext): Change | undefined {
  if (!url.startsWith('file:') || format?.startsWith('commonjs') || importAttributes?.type) return undefined;
  const path = fileURLToPath(url);
  // If the file cannot be read, it is left alone. Another hook may provide it, and otherwise Node reports the error.
  const text = isOwnModule(path) ? attempt(() => readFileSync(path, 'utf8')) : undefined;
  if (text === undefined) return undefined;
  const compiled = transformer.transform(path, text);
  return compiled && { text, source: withInlineMap(path, text, compiled) };
}

/** Puts the compiled source into the result, if the next loader ignored it and read the file itself. */
function applied(loaded: LoadFnOutput, { text, source }: Change): LoadFnOutput {
  return loaded.format !== 'commonjs' && String(loaded.source) === text ? { ...loaded, source } : loaded;
}

/**
 * Passes the compiled source down the chain of hooks, where Node's own loader uses it in place of the file. So a loader
 * such as tsx sees it, whichever of the two was registered first. Compiling that loader's result would be too late,
 * because the JSX would be gone.
 */
export function loadSync(url: string, context: LoadHookContext, next: Next<LoadFnOutput>): LoadFnOutput {
  const change = changeOf(url, context);
  return change ? applied(next(url, { ...context, source: change.source }), change) : next(url, context);
}

/** The same, under the name that `module.register` looks for. */
export async function load(
  url: string,
  context: LoadHookContext,
  next: Next<LoadFnOutput | Promise<LoadFnOutput>>,
): Promise<LoadFnOutput> {
  const change = changeOf(url, context);
  return change
    ? applied(await next(url, { ...context, source: change.source }), change)
    : next(url, context);
}
