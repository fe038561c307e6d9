// The choices that change what the rules report.

import { isPlainObject } from '../../runtime/core/values/brands.js';
import { refuse } from '../../runtime/core/values/errors.js';
import { expectRules } from './problem.js';

export interface CheckOptions {
  /** The names of rules to leave out. */
  ignore?: readonly string[] | undefined;
  /** The attributes that a library adds, by name or with `*` for any text, as in `{ 'up-*': 'text' }`. */
  attributes?: Readonly<Record<string, 'text' | 'code'>> | undefined;
  /** Switches the rules for accessibility on. */
  accessibility?: boolean | undefined;
}

export interface RuleOptions {
  readonly ignore: ReadonlySet<string>;
  readonly accessibility: boolean;
  /** What an attribute holds, if a library adds it. */
  addedAttribute(name: string): 'text' | 'code' | undefined;
}

/** Whether `name` has the pieces of a pattern, in order, with anything between them. */
function fits([first = '', ...others]: readonly string[], name: string): boolean {
  const last = others.pop();
  if (last === undefined) return name === first;
  let from = name.startsWith(first) ? first.length : -1;
  for (const piece of others) {
    const at = from < 0 ? -1 : name.indexOf(piece, from);
    from = at < 0 ? -1 : at + piece.length;
  }
  return from >= 0 && name.slice(from).endsWith(last);
}

export function expectAttributes(place: string, attributes: unknown = {}): RuleOptions['addedAttribute'] {
  if (!isPlainObject(attributes)) refuse(place, 'an object such as { "up-*": "text" }', attributes);
  const patterns = Object.entries(attributes).map(([pattern, kind]) => {
    if (kind !== 'text' && kind !== 'code')
      throw new TypeError(`${place} takes "text" or "code" for "${pattern}", not ${JSON.stringify(kind)}`);
    return { pieces: pattern.toLowerCase().split('*'), kind } as const;
  });
  // Where patterns overlap, code wins, since that is the stricter.
  patterns.sort((a, b) => a.kind.localeCompare(b.kind));
  return (name) => patterns.find(({ pieces }) => fits(pieces, name.toLowerCase()))?.kind;
}

/** Throws on an option of the wrong kind. */
export function ruleOptionsOf(
  place: string,
  { ignore, attributes, accessibility = false }: CheckOptions = {},
): RuleOptions {
  if (typeof accessibility !== 'boolean')
    refuse(`${place} option "accessibility"`, 'a boolean', accessibility);
  return {
    ignore: expectRules(`${place} option "ignore"`, ignore),
    accessibility,
    addedAttribute: expectAttributes(`${place} option "attributes"`, attributes),
  };
}
