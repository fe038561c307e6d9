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
import { type SyntaxOf, unwrap } from '../source/syntax.js';
import { literalCode, rewriteCode } from './code.js';
import { noteDifferences } from './differences.js';
import type { Rewrite } from './rewrite.js';

export interface JsxTag {
  readonly element: ElementDefinition;
  readonly namespace: string;
}

type Attribute = SyntaxOf<'JSXAttribute'>;

/** The names that both libraries turn into HTML's, apart from the letter case. */
const TRANSLATED = { Hono: /^(?!default|acceptCharset)/, Kita: /^className$/ };

function rename(
  rewrite: Rewrite,
  { namespace }: JsxTag,
  attribute: Attribute,
  others: readonly string[],
): string {
  const spelt = rewrite.spelling(attribute.name);
  const name = /^on[A-Z]/.test(spelt)
    ? spelt.toLowerCase().replace('doubleclick', 'dblclick')
    : attributeForDomName(spelt, namespace);
  if (name === spelt) return name;
  if (others.includes(name)) {
    rewrite.note(attribute, `${spelt} stands beside ${name}. Join the two`);
    return spelt;
  }
  rewrite.replace(attribute.name, name);
  const library = rewrite.library?.name as keyof typeof TRANSLATED | undefined;
  if (library && name.toLowerCase() !== spelt.toLowerCase() && !TRANSLATED[library].test(spelt))
    rewrite.note(attribute, `${spelt} had no effect in ${library}. It becomes ${name}, which has`);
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

export function rewriteAttribute(
  rewrite: Rewrite,
  tag: JsxTag,
  attribute: Attribute,
  all: readonly Attribute[],
): void {
  const name = rename(
    rewrite,
    tag,
    attribute,
    all.map((other) => rewrite.spelling(other.name)),
  );
  if (attempt(() => attributeNamed(name, '')) === undefined) return;
  noteNeeds(rewrite, name);
  noteDifferences(rewrite, tag.element.key, attribute, name);
  const { value } = attribute;
  if (!value) return;
  const literal = rewrite.literal(value);
  if (name === '_' && literal === undefined && rewrite.library)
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
}

/** A name that JSX cannot spell, such as `@click`, is written in a spread. */
export function rewriteSpread(
  rewrite: Rewrite,
  tag: JsxTag,
  { argument }: SyntaxOf<'JSXSpreadAttribute'>,
): void {
  const object = unwrap(argument);
  for (const property of object.type === 'ObjectExpression' ? object.properties : []) {
    if (property.type !== 'Property' || property.computed || property.shorthand) continue;
    const name = rewrite.literal(property.key) ?? rewrite.spelling(property.key);
    noteNeeds(rewrite, name.replace(/^[@:]/, 'x-'));
    if (takesOnlyCode(tag, name, rewrite.literal(property.value)))
      rewriteCode(rewrite, property.value, property, name);
  }
}
