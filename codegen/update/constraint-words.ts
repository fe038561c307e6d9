// The checker's constraints in words, for the changelog.

import { listInWords } from '../emit/source-file.js';
import type { AttributeConstraint, Pattern } from '../read/constraints.js';
import { code } from './widen.js';

/** The shapes that markuplint gives the syntax of a value. */
type ValueSyntax =
  | string
  | ValueSyntax[]
  | { enum: string[] }
  | { pattern: string }
  | { token: ValueSyntax; separator: string; unique?: boolean; allowEmpty?: boolean }
  | { type: string; gt?: number; gte?: number; lt?: number; lte?: number };

/** Any other name is spelled out as it is: `MIMEType` gives "a MIME type". */
const NAMES: Record<string, string> = {
  Any: 'any value',
  NoEmptyAny: 'any value but the empty one',
  NonEmptyURL: 'a URL that is not empty',
  DOMID: 'an id',
  Int: 'a whole number',
  Uint: 'a whole number from 0',
  BCP47: 'a language tag',
};

function nameInWords(name: string): string {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .replace(/\b[A-Z](?=[a-z])/g, (initial) => initial.toLowerCase());
  return NAMES[name] ?? (name.startsWith('<') ? `a CSS ${code([name])}` : `a valid ${words}`);
}

function syntaxInWords(syntax: ValueSyntax): string {
  if (typeof syntax === 'string') return nameInWords(syntax);
  if ('enum' in syntax) return `one of ${code(syntax.enum)}`;
  if ('pattern' in syntax) return `a match of ${code([syntax.pattern])}`;
  if ('token' in syntax) {
    const list = `${syntax.allowEmpty === false ? 'non-empty ' : ''}${syntax.separator}-separated list`;
    return `a ${list}${syntax.unique ? ' without repeats' : ''}, each item ${syntaxInWords(syntax.token)}`;
  }
  if (Array.isArray(syntax)) return listInWords(syntax.map(syntaxInWords), 'or');
  if (!('type' in syntax)) return code([JSON.stringify(syntax)]);
  const bounds = Object.entries({ above: syntax.gt, from: syntax.gte, below: syntax.lt, 'up to': syntax.lte })
    .filter(([, bound]) => bound !== undefined)
    .map(([word, bound]) => ` ${word} ${bound}`);
  return `a ${syntax.type === 'integer' ? 'whole ' : ''}number${bounds.join('')}`;
}

export const where = (selector: string | undefined): string =>
  selector && selector !== '*' ? ` where it matches ${code([selector])}` : '';

type Syntax = NonNullable<AttributeConstraint['syntaxes']>[number]['syntax'];

/** One case of a value's syntax after another. Where only some keywords differ, those are named. */
export function syntaxChangeInWords(old: Syntax, next: Syntax): { words: string; isStricter: boolean } {
  const keywords: string[][] = [[], []];
  const [oldShape, nextShape] = [old, next].map((syntax, index) =>
    JSON.stringify(syntax, (key, value) => (key === 'enum' ? keywords[index]?.push(...value) && [] : value)),
  );
  const [had = [], has = []] = keywords;
  const [lost, gained] = [
    had.filter((each) => !has.includes(each)),
    has.filter((each) => !had.includes(each)),
  ];
  if (oldShape === nextShape && lost.length > 0)
    return { words: `no longer takes ${code(lost)}`, isStricter: true };
  if (oldShape === nextShape && gained.length > 0)
    return { words: `now also takes ${code(gained)}`, isStricter: false };
  if (next === undefined)
    return { words: `no longer has to be ${syntaxInWords(old as ValueSyntax)}`, isStricter: false };
  const was = old === undefined ? '' : ` (before: ${syntaxInWords(old as ValueSyntax)})`;
  return { words: `must now be ${syntaxInWords(next as ValueSyntax)}${was}`, isStricter: next !== 'Any' };
}

/** As in a DTD: `legend?, (option | div)*`. */
export function patternInWords(pattern: Pattern, isInside = false): string {
  if (typeof pattern === 'string') return pattern;
  if ('repeat' in pattern)
    return (
      patternInWords(pattern.repeat, true) +
      (pattern.max ? (pattern.min ? '' : '?') : pattern.min ? '+' : '*')
    );
  const [items, separator] = 'any' in pattern ? [pattern.any, ' | '] : [pattern, ', '];
  const list = items.map((item) => patternInWords(item, true)).join(separator) || 'nothing';
  return isInside && items.length > 1 ? `(${list})` : list;
}
