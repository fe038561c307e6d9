// The attributes that stay as they are written, but will behave differently.

import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import { optionsOf, type Value } from '../check/source/follow/values.js';
import { type Syntax, unwrap } from '../source/syntax.js';
import { declaredPrimitives } from './annotations.js';
import type { Rewrite } from './rewrite.js';

/** A style that is right with a bare number. */
const UNITLESS =
  /^(opacity|z-?index|font-?weight|line-?height|flex(-?(grow|shrink))?|order|zoom|scale|aspect-?ratio|grid-?(row|column).*|.*-?(opacity|count))$/i;

/** A style whose value is likely to be a number. */
const LENGTH =
  /width|height|size|top|left|right|bottom|inset|margin|padding|gap|radius|spacing|basis|indent|^--/i;

function noteNumbers(rewrite: Rewrite, attribute: Syntax, style: Value): void {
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

/** The names of values that nobody uses for a boolean. */
const NO_FLAG =
  /(^|[a-z.])(id|Id|ID|[nN]ame|[tT]itle|[uU]rl|href|slug|length|[iI]ndex|[cC]ount|[lL]abel|[tT]ext|[tT]ype|[kK]ey|[pP]ath)$|^[ijn]$/;

/** `undefined` if that cannot be told. */
function isBoolean(rewrite: Rewrite, value: Syntax | null): boolean | undefined {
  if (!value) return true;
  const node = unwrap(value);
  const among = (answers: (boolean | undefined)[]): boolean | undefined =>
    answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
    const parts = 'test' in node ? [node.consequent, node.alternate] : [node.left, node.right];
    return among(parts.map((part) => isBoolean(rewrite, part)));
  }
  if ('operator' in node) return /^(!|[!=]==?|[<>]=?|in|instanceof)$/.test(node.operator);
  const declared = declaredPrimitives(rewrite.source, node);
  if (declared) return declared.includes('boolean');
  const spelt = rewrite.spelling(node.type === 'CallExpression' ? node.callee : node);
  const isText =
    node.type === 'CallExpression'
      ? /^(String|Number|JSON\.stringify)$|\.(join|to[A-Z]\w*)$|escapeHtml$/.test(spelt)
      : NO_FLAG.test(spelt);
  return among(
    optionsOf(rewrite.valueOf(node)).map((option) =>
      option.kind === 'unknown' && !isText && node.type !== 'TemplateLiteral'
        ? undefined
        : option.kind === 'constant' && typeof option.value === 'boolean',
    ),
  );
}

/** Returns whether it has written a note. */
function noteBoolean(rewrite: Rewrite, place: Syntax, value: Syntax | null, name: string): boolean {
  const spellsTrue = attributeNamed(name, '').yes === 'true';
  const [library, answer] = [rewrite.library?.name, isBoolean(rewrite, value)];
  // Most of ARIA's attributes that are given a variable take text.
  const mayBe =
    answer ??
    !/^aria-(?:label|desc|value|controls|owns|level|role|details|error|key|place|row|col|set|pos)/.test(name);
  if (library === 'Kita' && spellsTrue && mayBe)
    rewrite.note(
      place,
      `Kita writes ${name} bare for true, and leaves it out for false. tagwright writes "true" and "false". ${answer ? 'To keep it as it was' : 'If this is a boolean'}, give it "" or undefined`,
    );
  else if (
    library === 'Hono' &&
    !spellsTrue &&
    answer &&
    /^(data-|hx-|x-|class$|style$|title$|id$|value$)/.test(name)
  )
    rewrite.note(
      place,
      `Hono writes "true" and "false" for ${name}. tagwright writes it bare for true, and leaves it out for false`,
    );
  else return false;
  return true;
}

/** `key` is the element's name, and `name` is the attribute's as HTML spells it. `attribute` may be a property in a spread. */
export function noteDifferences(
  rewrite: Rewrite,
  key: string,
  attribute: Syntax,
  value: Syntax | null,
  name: string,
): void {
  const library = rewrite.library?.name;
  const options = value ? optionsOf(rewrite.valueOf(value)) : [];
  if (/^(value|defaultValue)$/.test(name) && /^(select|textarea)$/.test(key))
    rewrite.note(
      attribute,
      `A browser ignores ${name} on <${key}>, and the types refuse it. ${key === 'select' ? 'Put selected on the option' : 'Give the text as its child'}`,
    );
  if (name === 'style' && library === 'Hono')
    for (const style of options) noteNumbers(rewrite, attribute, style);
  const isNoted = noteBoolean(rewrite, attribute, value, name);
  const takesText =
    library === 'Kita' &&
    !isNoted &&
    /^(value|title|alt|placeholder|content|download|href|src|data-.*)$/.test(name);
  if (takesText && options.some(({ kind }) => kind === 'unknown' || kind === 'text'))
    rewrite.noteInGeneral(
      attribute,
      'Kita did not escape & in any attribute, so data such as "&amp;" lost a level of escaping. Now a browser gets the data as it is. Look for values that you store escaped',
    );
  if (name === 'srcdoc' && library)
    rewrite.note(
      attribute,
      'A string in srcdoc is now the text of the frame. If it is markup that you trust, wrap it in unsafeHtml()',
    );
  if (
    library === 'Kita' &&
    value &&
    /&(\w+|#\w+);/.test(rewrite.literal(value) ?? (value.type === 'Literal' ? '' : rewrite.spelling(value)))
  )
    rewrite.note(
      attribute,
      'Kita let a browser decode the entities in this value, and now they stay as they are. Write the characters themselves',
    );
  if (name === 'attrs' && library === 'Kita')
    rewrite.note(attribute, "Kita's attrs is not read. Spread an object instead");
  if (name === 'ref') rewrite.note(attribute, 'ref means nothing on a server. Remove it');
}
