// For tools that take a file's source map from its last comment.

import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import remapping, { type EncodedSourceMap } from '@jridgewell/remapping';
import { attempt } from '../../../runtime/core/values/errors.js';
import type { Compiled } from '../compile.js';

/**
 * Reads the source map that the file already names. Its sources are made absolute, because the new map is stored
 * elsewhere.
 */
function earlierMap(path: string, text: string): EncodedSourceMap | undefined {
  const link = [...text.matchAll(/^\/\/# sourceMappingURL=(\S+)\s*$/gm)].at(-1)?.[1];
  if (!link) return undefined;
  const inline = /^data:[^,]*?(;base64)?,(.*)/.exec(link);
  const base = inline ? pathToFileURL(path) : new URL(link, pathToFileURL(path));
  const data = inline?.[2] ?? '';
  const map: EncodedSourceMap = JSON.parse(
    inline?.[1]
      ? Buffer.from(data, 'base64').toString()
      : inline
        ? decodeURIComponent(data)
        : readFileSync(base, 'utf8'),
  );
  const root = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, '/') : '';
  const sources = map.sources.map((source) => new URL(root + source, base));
  return {
    ...map,
    sourceRoot: '',
    sources: sources.map((url) => (url.protocol === 'file:' ? fileURLToPath(url) : url.href)),
  };
}

/**
 * Appends the source map to the compiled code. That hides any map that the file already had, as `tsc`'s output does, so
 * the two are combined.
 */
export function withInlineMap(path: string, text: string, { code, map }: Compiled): string {
  const whole = attempt(() => {
    const earlier = earlierMap(path, text);
    return earlier && remapping([map as EncodedSourceMap, earlier], () => null);
  });
  const data = Buffer.from(JSON.stringify(whole ?? map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
