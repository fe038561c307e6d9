// The attributes of one element.

import { textOfAttribute } from '../../runtime/core/elements/attribute-list.js';
import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import type { ElementDefinition } from '../../runtime/core/elements/element.js';
import { json } from '../../runtime/core/languages/json.js';
import { attempt } from '../../runtime/core/values/errors.js';
import {
  type AttributeRule,
  attributeRuleOf,
  idOf,
  ONLY_GLOBALS,
  ruleOf,
  takesString,
} from '../../standard/model.js';
import { attributeForDomName } from '../check/source/attributes.js';
import { optionsOf } from '../check/source/follow/values.js';
import { endOf, nameOf, type Syntax, type SyntaxOf, startOf } from '../source/syntax.js';
import { branchesOf, literalCode, rewriteCode } from './code.js';
import { noteDifferences } from './differences.js';
import { removeEscapingIn } from './escapes.js';
import type { Rewrite } from './rewrite.js';

export interface JsxTag {
  readonly element: ElementDefinition;
  readonly namespace: string;
}

type Attribute = SyntaxOf<'JSXAttribute'>;

/** The names that each library turns into HTML's, apart from the letter case. */
const TRANSLATED = { Hono: /^(?!default|acceptCharset)/, 'Hono 3': /^className$/, Kita: /^className$/ };

/** `key` is the name of an attribute, or the key of a property in a spread. Gives the name that it will have. */
function rename(
  rewrite: Rewrite,
  { element, namespace }: JsxTag,
  key: Syntax,
  spelt: string,
  others: readonly string[],
): string {
  // These have no attribute for their value.
  if (spelt === 'defaultValue' && /^(select|textarea)$/.test(element.key)) return spelt;
  const name = /^on[A-Z]/.test(spelt)
    ? spelt.toLowerCase().replace('doubleclick', 'dblclick')
    : attributeForDomName(spelt, namespace);
  if (name === spelt) return name;
  if (others.includes(name)) {
    rewrite.note(key, `${spelt} stands beside ${name}. Join the two`);
    return spelt;
  }
  const holder = rewrite.source.scopes.parentOf(key);
  const asKey = /^\w+$/.test(name) ? name : rewrite.imports.quoted(name);
  if (holder?.type !== 'Property') rewrite.replace(key, name);
  else if (holder.shorthand) rewrite.edits.insert(startOf(key), `${asKey}: `);
  else rewrite.replace(key, asKey);
  const library = (
    rewrite.program.hasHono3 && rewrite.library?.name === 'Hono' ? 'Hono 3' : rewrite.library?.name
  ) as keyof typeof TRANSLATED | undefined;
  if (library && name.toLowerCase() !== spelt.toLowerCase() && !TRANSLATED[library].test(spelt))
    rewrite.note(key, `${spelt} had no effect in ${library}. It becomes ${name}, which has`);
  return name;
}

/** A literal that the types refuse, where another spelling means the same to a browser. */
function respelt(rule: AttributeRule, name: string, value: string): string | undefined {
  if (takesString(rule, name, value)) return undefined;
  if (rule.accepts.includes('number') && String(Number(value)) === value) return `={${value}}`;
  if (rule.accepts.includes('true-false') && /^(true|false)$/.test(value)) return `={${value}}`;
  if (rule.accepts.includes('boolean') && ['', name, 'true'].includes(value)) return '';
  return takesString(rule, name, value.toLowerCase()) ? `="${value.toLowerCase()}"` : undefined;
}

function noteNeeds({ needs }: Rewrite, name: string): void {
  if (/^(hx|sse|ws)-/.test(name)) needs.add('tagwright/htmx');
  if (/^x-/.test(name)) needs.add('tagwright/alpine');
  if (name === '_') needs.add('hyperscript');
}

/** Whether the core refuses a string here, and takes code. */
export function takesOnlyCode({ element }: JsxTag, name: string, text = 'a'): boolean {
  const writes = (value: unknown): boolean =>
    attempt(() => textOfAttribute(element, name, value, {})) !== undefined;
  return /^(data-)?hx-(vals|headers)$/.test(name) || (!writes(text) && writes(json(1)));
}

/** Kita wrote the values of a style one after another, so a semicolon at the end of one did no harm. */
function dropSemicolons(rewrite: Rewrite, style: Syntax): void {
  for (const object of branchesOf(style))
    for (const property of object.type === 'ObjectExpression' ? object.properties : [])
      for (const value of property.type === 'Property' ? branchesOf(property.value) : []) {
        const isString =
          value.type === 'TemplateLiteral' || (value.type === 'Literal' && typeof value.value === 'string');
        const at = isString ? rewrite.spelling(value).search(/(?<!\\|&#?\w+) *;[ ;]*.$/) : -1;
        if (at > 0) rewrite.edits.replace([startOf(value) + at, endOf(value) - 1], '');
      }
}

function rewriteKitaValue(rewrite: Rewrite, name: string, value: Syntax): void {
  if (rewrite.library?.name !== 'Kita') return;
  removeEscapingIn(rewrite, value);
  if (name === 'style') dropSemicolons(rewrite, value);
}

export function rewriteAttribute(
  rewrite: Rewrite,
  tag: JsxTag,
  attribute: Attribute,
  all: readonly Attribute[],
): void {
  const name = rename(
    rewrite,
    tag,
    attribute.name,
    rewrite.spelling(attribute.name),
    all.map((other) => rewrite.spelling(other.name)),
  );
  if (attempt(() => attributeNamed(name, '')) === undefined) return;
  noteNeeds(rewrite, name);
  noteDifferences(rewrite, tag.element.key, attribute, attribute.value, name);
  const { value } = attribute;
  if (!value) return;
  const literal = rewrite.literal(value);
  if (
    name === '_' &&
    rewrite.library &&
    optionsOf(rewrite.valueOf(value)).some(({ kind }) => kind !== 'constant')
  )
    rewrite.note(
      attribute,
      'hyperscript runs this text as code, and tagwright does not guard it. Keep the text of users out of it',
    );
  if (takesOnlyCode(tag, name, literal)) {
    if (value.type === 'Literal') rewrite.replace(value, `{${literalCode(rewrite, literal as string)}}`);
    else rewriteCode(rewrite, value, attribute, name);
  } else if (literal !== undefined) {
    const given = new Map(
      all.map((other) => [rewrite.spelling(other.name), (other.value && rewrite.literal(other.value)) ?? '']),
    );
    const rule = attributeRuleOf(ruleOf(idOf(tag.element.key, tag.namespace)) ?? ONLY_GLOBALS, given, name);
    const spelling = rule && respelt(rule, name, literal);
    if (spelling !== undefined) rewrite.edits.replace([attribute.name.end, attribute.end], spelling);
  }
  rewriteKitaValue(rewrite, name, value);
}

/** The objects that are written in a spread. The checker lists the wrong names in any other. */
export function rewriteSpread(
  rewrite: Rewrite,
  tag: JsxTag,
  { argument }: SyntaxOf<'JSXSpreadAttribute'>,
): void {
  for (const object of branchesOf(argument)) {
    const properties = (object.type === 'ObjectExpression' ? object.properties : []).filter(
      (each) => each.type === 'Property',
    );
    const names = properties.map(({ key, computed }) => nameOf(key, computed) ?? '');
    for (const [index, property] of properties.entries()) {
      const spelt = names[index] as string;
      if (property.computed || attempt(() => attributeNamed(spelt, '')) === undefined) continue;
      const { key, value } = property;
      const name = rename(rewrite, tag, key, spelt, names);
      // A name that JSX cannot spell, such as `@click`, is written in a spread.
      noteNeeds(rewrite, name.replace(/^[@:]/, 'x-'));
      noteDifferences(rewrite, tag.element.key, property, value, name);
      if (takesOnlyCode(tag, name, rewrite.literal(value))) rewriteCode(rewrite, value, property, name);
      rewriteKitaValue(rewrite, name, value);
    }
  }
}
