// The comments that say whose JSX a module has.

import type { Source } from '../source/source.js';
import { endOfHeader } from './comments.js';
import type { Edits } from './edits.js';
import { KITAS_VIEWS } from './libraries.js';

const PRAGMA = /@jsx(ImportSource|Runtime|Frag)?\s+[^\s*]+/g;

export const hasPragma = ({ comments }: Source): boolean =>
  comments.some(({ value }) => /@jsx(ImportSource)?\s/.test(value));

/** It goes above all code, where every compiler reads it. */
export function addPragma(source: Source, edits: Edits, importSource: string, isClassic: boolean): void {
  const pragmas = [...(isClassic ? ['@jsxRuntime automatic'] : []), `@jsxImportSource ${importSource}`];
  edits.insert(endOfHeader(source), pragmas.map((pragma) => `/** ${pragma} */${edits.lineEnd}`).join(''));
}

/** Gives the comments that it has changed or removed. */
export function rewritePragmas({ comments, text }: Source, edits: Edits): Source['comments'] {
  return comments.filter(({ value, start, end }) => {
    const [, referred = ''] =
      /^\/\s*<reference\s+(?:types|path)=["'](?:[^"']*node_modules\/)?([^"']*)/.exec(value) ?? [];
    if (KITAS_VIEWS.test(referred) || /^[\s*]*@jsxFrag\s+\S+\s*$/.test(value)) edits.remove([start, end]);
    else if (value.includes('@jsx'))
      edits.replace(
        [start, end],
        text.slice(start, end).replace(PRAGMA, (pragma, kind) => {
          if (kind === 'Frag') return '';
          if (kind === 'Runtime') return '@jsxRuntime automatic';
          return /tagwright/.test(pragma) ? pragma : '@jsxImportSource tagwright';
        }),
      );
    else return false;
    return true;
  });
}
