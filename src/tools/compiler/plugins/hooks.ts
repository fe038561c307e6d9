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
  // Another hook may know a file that cannot be read, and Node reports it otherwise.
  const text = isOwnModule(path) ? attempt(() => readFileSync(path, 'utf8')) : undefined;
  if (text === undefined) return undefined;
  const compiled = transformer.transform(path, text);
  return compiled && { text, source: withInlineMap(path, text, compiled) };
}

/** For a loader that has read the file although it was given a source. */
function applied(loaded: LoadFnOutput, { text, source }: Change): LoadFnOutput {
  return loaded.format !== 'commonjs' && String(loaded.source) === text ? { ...loaded, source } : loaded;
}

/**
 * The compiled source goes down the chain, where Node's own loader takes it in place of the file. So a loader such as tsx gets it
 * whichever was registered first. Compiling what comes back would be too late for JSX.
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
