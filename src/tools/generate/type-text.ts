// Reads the text of a type into the values that it stands for. The text itself never reaches the output as code.

import { attempt } from '../../runtime/core/values/errors.js';
import { parseSource } from '../source/source.js';
import type { Syntax } from '../source/syntax.js';
import type { Member } from './manifest.js';

export interface Values {
  readonly literals: readonly (string | number | boolean)[];
  readonly anyString: boolean;
  readonly anyNumber: boolean;
  /** False if there is no type, or a part of it is neither primitive nor literal. Any string stands for that part. */
  readonly isExact: boolean;
}

const ANY_STRING = Symbol();
const ANY_NUMBER = Symbol();
const OTHER = Symbol();

type Option = string | number | boolean | typeof ANY_STRING | typeof ANY_NUMBER | typeof OTHER;

/** JSDoc has the capitals. */
const WRAPPERS = new Map<string, Option[]>([
  ['String', [ANY_STRING]],
  ['Number', [ANY_NUMBER]],
  ['Boolean', [true, false]],
]);

function literalOf(node: Syntax): Option {
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? OTHER;
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const positive = literalOf(node.argument);
    return typeof positive === 'number' ? -positive : OTHER;
  }
  const value = node.type === 'Literal' ? node.value : undefined;
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    ? (value as Option)
    : OTHER;
}

function optionsOf(node: Syntax): Option[] {
  switch (node.type) {
    case 'TSUnionType':
      return node.types.flatMap(optionsOf);
    case 'TSIntersectionType': {
      // `string & {}`
      const [only, other] = node.types.filter(
        (part) => part.type !== 'TSTypeLiteral' || part.members.length > 0,
      );
      return only && !other ? optionsOf(only) : [OTHER];
    }
    case 'TSLiteralType':
      return [literalOf(node.literal)];
    case 'TSStringKeyword':
      return [ANY_STRING];
    case 'TSNumberKeyword':
      return [ANY_NUMBER];
    case 'TSBooleanKeyword':
      return [true, false];
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return [];
    case 'TSTypeReference':
      return (node.typeName.type === 'Identifier' && WRAPPERS.get(node.typeName.name)) || [OTHER];
    default:
      return [OTHER];
  }
}

/** The parser is native code, so a type that nests deeply enough would end the process. */
const MAX_LENGTH = 1000;
const MAX_MEMBERS = 20_000;

function parseShort(text: string): Option[] {
  if (text.length > MAX_LENGTH) return [OTHER];
  // JSDoc's marks for what may be null, and what may be left out.
  const plain = text.replace(/^[?!]|=$/g, '');
  const [alias, other] = attempt(() => parseSource('type.ts', `type T = ${plain}`).program.body) ?? [];
  return alias?.type === 'TSTypeAliasDeclaration' && !other ? optionsOf(alias.typeAnnotation) : [OTHER];
}

/** A long union, such as the names of icons, is read member by member. */
function parse(text: string): Option[] {
  if (text.length <= MAX_LENGTH) return parseShort(text);
  const members = text.split('|').filter((member) => member.trim() !== '');
  const options = members.length > MAX_MEMBERS ? [OTHER] : members.flatMap(parseShort);
  // The cuts may have fallen inside a member.
  return options.includes(OTHER) ? [OTHER] : (options as Option[]);
}

/** As TypeScript infers a type from the initial value. */
function inferredFrom(initial: string): Option[] {
  const [value, other] = /^-?Infinity$/.test(initial) ? [0] : parseShort(initial);
  if (other !== undefined) return [OTHER];
  if (typeof value === 'boolean') return [true, false];
  return [typeof value === 'string' ? ANY_STRING : typeof value === 'number' ? ANY_NUMBER : OTHER];
}

/** Reads types, each text once: inherited attributes repeat theirs. */
export function typeReader(): (member: Member) => Values {
  const known = new Map<string, Option[]>();
  const read = (text: string): Option[] => {
    if (!known.has(text)) known.set(text, parse(text));
    return known.get(text) as Option[];
  };
  return ({ types, default: initial }) => {
    const readings = types?.map(read) ?? [initial ? inferredFrom(initial) : []];
    const exact = readings.find((options) => options.length > 0 && !options.includes(OTHER));
    const options = exact ?? [...(readings[0] ?? []), ANY_STRING];
    return {
      literals: [...new Set(options.filter((option) => typeof option !== 'symbol'))],
      anyString: options.includes(ANY_STRING),
      anyNumber: options.includes(ANY_NUMBER),
      isExact: exact !== undefined,
    };
  };
}
