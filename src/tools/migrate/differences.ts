// The attributes that stay as they are written, but will behave differently.

import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import { optionsOf, type Value } from '../check/source/follow/values.js';
import { type SyntaxOf, unwrap } from '../source/syntax.js';
import type { Rewrite } from './rewrite.js';

type Attribute = SyntaxOf<'JSXAttribute'>;

/** A style that is right with a bare number. */
const UNITLESS =
  /^(opacity|z-?index|font-?weight|line-?height|flex(-?(grow|shrink))?|order|zoom|scale|aspect-?ratio|grid-?(row|column).*|.*-?(opacity|count))$/i;

/** A style whose value is likely to be a number. */
const LENGTH =
  /width|height|size|top|left|right|bottom|inset|margin|padding|gap|radius|spacing|basis|indent|^--/i;

function noteNumbers(rewrite: Rewrite, attribute: Attribute, style: Value): void {
  for (const [key, { value }] of style.kind === 'record' ? style.entries : []) {
    const mayBeNumber = optionsOf(value).some((option) =>
      option.kind === 'constant'
        ? typeof option.value === 'number' && option.value !== 0
        : option.kind === 'unknown' && LENGTH.test(key),
    );
    if (mayBeNumber && !UNITLESS.test(key))
      rewrite.note(
        attribute,
        `Hono adds px to a number in style, and tagwright does not. If ${key} is a number, write its unit`,
      );
  }
}

function isBoolean({ value }: Attribute, options: readonly Value[]): boolean {
  if (!value) return true;
  const expression = unwrap(value);
  const isTest = 'operator' in expression && /^(!|[!=]==?|[<>]=?)$/.test(expression.operator);
  return isTest || options.some((option) => option.kind === 'constant' && typeof option.value === 'boolean');
}

function noteBoolean(rewrite: Rewrite, attribute: Attribute, name: string): void {
  const spellsTrue = attributeNamed(name, '').yes === 'true';
  if (rewrite.library?.name === 'Kita' && spellsTrue)
    rewrite.note(
      attribute,
      `Kita writes ${name} bare for true, and leaves it out for false. tagwright writes "true" and "false". To keep it as it was, give it "" or undefined`,
    );
  if (rewrite.library?.name === 'Hono' && !spellsTrue && /^(data|hx|x)-/.test(name))
    rewrite.note(
      attribute,
      `Hono writes "true" and "false" for ${name}. tagwright writes it bare for true, and leaves it out for false`,
    );
}

/** `key` is the element's name, and `name` is the attribute's as HTML spells it. */
export function noteDifferences(rewrite: Rewrite, key: string, attribute: Attribute, name: string): void {
  const library = rewrite.library?.name;
  const options = attribute.value ? optionsOf(rewrite.valueOf(attribute.value)) : [];
  if (name === 'value' && /^(select|textarea)$/.test(key))
    rewrite.note(
      attribute,
      `A browser ignores value on <${key}>, and the types refuse it. ${key === 'select' ? 'Put selected on the option' : 'Give the text as its child'}`,
    );
  if (name === 'style' && library === 'Hono')
    for (const style of options) noteNumbers(rewrite, attribute, style);
  if (isBoolean(attribute, options)) noteBoolean(rewrite, attribute, name);
  if (name === 'srcdoc' && library)
    rewrite.note(
      attribute,
      'A string in srcdoc is now the text of the frame. If it is markup that you trust, wrap it in unsafeHtml()',
    );
  if (
    library === 'Kita' &&
    attribute.value &&
    /&(\w+|#\w+);/.test(
      rewrite.literal(attribute.value) ??
        (attribute.value.type === 'Literal' ? '' : rewrite.spelling(attribute.value)),
    )
  )
    rewrite.note(
      attribute,
      'Kita let a browser decode the entities in this value, and now they stay as they are. Write the characters themselves',
    );
  if (name === 'attrs' && library === 'Kita')
    rewrite.note(attribute, "Kita's attrs is not read. Spread an object instead");
  if (name === 'ref') rewrite.note(attribute, 'ref means nothing on a server. Remove it');
}
