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
import { type SyntaxOf, unwrap } from '../source/syntax.js';
import { literalCode, rewriteCode } from './code.js';
import type { Rewrite } from './rewrite.js';

export interface JsxTag {
  readonly element: ElementDefinition;
  readonly namespace: string;
}

type Attribute = SyntaxOf<'JSXAttribute'>;

/** The names that both libraries turn into HTML's, apart from the letter case. */
const TRANSLATED = { Hono: /^(?!default|acceptCharset)/, Kita: /^className$/ };

/** A style that is right with a bare number. */
const UNITLESS =
  /^(opacity|z-?index|font-?weight|line-?height|flex(-?(grow|shrink))?|order|zoom|scale|aspect-?ratio|grid-?(row|column).*|.*-?(opacity|count))$/i;

/** A style whose value is likely to be a number. */
const LENGTH =
  /width|height|size|top|left|right|bottom|inset|margin|padding|gap|radius|spacing|basis|indent|^--/i;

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

function noteDifferences(rewrite: Rewrite, { element }: JsxTag, attribute: Attribute, name: string): void {
  const { library } = rewrite;
  const values = attribute.value ? optionsOf(rewrite.valueOf(attribute.value)) : [];
  if (name === 'value' && /^(select|textarea)$/.test(element.key))
    rewrite.note(
      attribute,
      `A browser ignores value on <${element.key}>, and the types refuse it. ${element.key === 'select' ? 'Put selected on the option' : 'Give the text as its child'}`,
    );
  if (name === 'style' && library?.name === 'Hono')
    for (const style of values)
      for (const [key, { value }] of style.kind === 'record' ? style.entries : []) {
        const mayBeNumber = optionsOf(value).some(
          (option) =>
            (option.kind === 'unknown' && LENGTH.test(key)) ||
            (option.kind === 'constant' && typeof option.value === 'number' && option.value !== 0),
        );
        if (mayBeNumber && !UNITLESS.test(key))
          rewrite.note(
            attribute,
            `Hono adds px to a number in style, and tagwright does not. If ${key} is a number, write its unit`,
          );
      }
  const isBoolean =
    !attribute.value ||
    values.some((value) => value.kind === 'constant' && typeof value.value === 'boolean') ||
    (/^(Unary|Binary)Expression$/.test(unwrap(attribute.value).type) &&
      /^(!|[!=]==?|[<>]=?)$/.test((unwrap(attribute.value) as { operator: string }).operator));
  const spellsTrue = attributeNamed(name, '').yes === 'true';
  if (isBoolean && library?.name === 'Kita' && spellsTrue)
    rewrite.note(
      attribute,
      `Kita writes ${name} bare for true, and leaves it out for false. tagwright writes "true" and "false". To keep it as it was, give it "" or undefined`,
    );
  if (isBoolean && library?.name === 'Hono' && !spellsTrue && /^(data|hx|x)-/.test(name))
    rewrite.note(
      attribute,
      `Hono writes "true" and "false" for ${name}. tagwright writes it bare for true, and leaves it out for false`,
    );
  if (name === 'attrs' && library?.name === 'Kita')
    rewrite.note(attribute, "Kita's attrs is not read. Spread an object instead");
  if (name === 'ref') rewrite.note(attribute, 'ref means nothing on a server. Remove it');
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
  noteDifferences(rewrite, tag, attribute, name);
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
