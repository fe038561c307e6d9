// The values that literals have at build time.

import { nameOf, type Syntax, unwrap } from '../source/syntax.js';

export interface Constant {
  readonly value: unknown;
}

/** The names and values of an object literal whose properties are plain, and keep their order. */
export function propertiesOf(node: Syntax): [name: string, value: Syntax][] | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const entries: [string, Syntax][] = [];
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.kind !== 'init' || property.method || property.computed)
      return undefined;
    entries.push([nameOf(property.key) ?? '', property.value]);
  }
  return arePlainNames(entries.map(([name]) => name)) ? entries : undefined;
}

/**
 * Whether the names are distinct and have no special meaning. A numeric key would move to the front of the object. The
 * other names here change what kind of object it is, or hold its content.
 */
export const arePlainNames = (names: readonly string[]): boolean =>
  new Set(names).size === names.length &&
  !names.some((name) => /^(\d*|__proto__|constructor|then|children)$/.test(name));

/** `constantOf` recurses, so a literal that is nested deeper than this is left to run time. */
const MAX_DEPTH = 100;

export function constantOf(given: Syntax, depth = 0): Constant | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const node = unwrap(given);
  const all = (nodes: readonly (Syntax | null)[]): unknown[] | undefined => {
    const constants = nodes.map((each) => (each ? constantOf(each, depth + 1) : undefined));
    return constants.every(Boolean) ? constants.map((constant) => constant?.value) : undefined;
  };
  switch (node.type) {
    case 'Literal':
      // A number that JSON cannot hold would not survive being printed.
      return 'regex' in node || 'bigint' in node || node.value === Number.POSITIVE_INFINITY
        ? undefined
        : { value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
    case 'UnaryExpression': {
      const { value } =
        (node.operator === '-' && node.argument.type === 'Literal' && constantOf(node.argument)) || {};
      // -0 would not survive being printed either.
      return typeof value === 'number' && value !== 0 ? { value: -value } : undefined;
    }
    case 'ArrayExpression': {
      const value = all(node.elements);
      return value && { value };
    }
    case 'ObjectExpression': {
      const properties = propertiesOf(node);
      const values = properties && all(properties.map(([, value]) => value));
      return (
        values && { value: Object.fromEntries(properties.map(([name], index) => [name, values[index]])) }
      );
    }
    default:
      return undefined;
  }
}
