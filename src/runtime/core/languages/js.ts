import type { JsonData, SafeJs } from '../../types/trusted.js';
import { atRender, expressionOf, isLateCode, languageOf, type Piece } from '../values/brands.js';
import { Trusted } from '../values/trusted.js';
import { expectCodePosition, positionAfter } from './js-position.js';
import { JsWithData, jsonOf, literalOf } from './json.js';
import { lateCode } from './late-code.js';
import { rawParts } from './template.js';

const PLACE = 'js`…`';

/** Adds a newline if `code` ends in a line comment, which would otherwise swallow the code that follows. */
function closeLine(code: string): string {
  return positionAfter(code) === 'line comment' ? code + '\n' : code;
}

/**
 * Throws if a value of the template is inside a string, a comment or the like. `nested` has an item for each value: its
 * code, or `undefined` if it is data.
 */
function checkPositions(parts: readonly string[], nested: readonly (string | undefined)[]): void {
  let code = '';
  for (const [index, value] of nested.entries()) {
    code += parts[index];
    expectCodePosition(PLACE, positionAfter(code));
    code += value ?? '(0)';
  }
}

/** Caches the parts of each template that has passed the check with data for all of its values. */
const checkedParts = /* @__PURE__ */ new WeakMap<TemplateStringsArray, readonly string[]>();

/** Adds brackets to data where the surrounding code would change the literal's meaning. */
function writeData(literal: string, before: string, after: string): string {
  if (literal === '"__proto__"' && /[{,]$/.test(before.trimEnd()) && /^\s*:/.test(after))
    return `[${literal}]`;
  const isMember = (after[0] === '.' || after[0] === '[') && /^[\d{]/.test(literal);
  return isMember || (before.includes('=>') && literal[0] === '{' && before.trimEnd().endsWith('=>'))
    ? `(${literal})`
    : literal;
}

/**
 * JavaScript for a `script` or an event handler. The template is read raw. Each value goes in as a JSON literal, so
 * it needs no quotes, and one inside a string or a comment throws. `SafeJs` goes in as code.
 *
 * @example button({ onclick: js`greet(${user.name})` }, 'Greet')
 */
export function js(template: TemplateStringsArray, ...values: readonly JsonData[]): SafeJs {
  const given: unknown[] = values as JsonData[];
  let isLate = false;
  for (let index = 0; index < given.length; index++) {
    const value = given[index];
    const literal = literalOf(value);
    given[index] = literal ?? (languageOf(value) === 'SafeJs' ? value : jsonOf(value, PLACE, 'undefined'));
    isLate ||= literal === undefined && isLateCode(given[index]);
  }
  return isLate ? fillAtRender(template, given) : fill(template, given);
}

const fillAtRender = (template: TemplateStringsArray, values: readonly unknown[]): SafeJs =>
  lateCode((provided) =>
    fill(
      template,
      values.map((value) => atRender(value, provided)),
    ),
  );

const literalIn = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : expressionOf(value);
const isCode = (value: unknown): boolean => literalIn(value) === undefined;
const codeIn = (value: unknown): string | undefined => (isCode(value) ? closeLine(String(value)) : undefined);

/** Each of `values` is a literal, data from `jsonOf`, or code. */
function fill(template: TemplateStringsArray, values: readonly unknown[]): SafeJs {
  const nested = values.some(isCode) ? values.map(codeIn) : undefined;
  let parts = nested ? undefined : checkedParts.get(template);
  if (!parts) {
    parts = rawParts(PLACE, template);
    checkPositions(parts, values.map(codeIn));
    if (!nested) checkedParts.set(template, parts);
  }
  if (values.length === 0) return new Trusted('SafeJs', parts[0] as string);
  let code = parts[0] as string;
  const pieces: Piece[] = [code];
  for (let index = 0; index < values.length; index++) {
    const literal = literalIn(values[index]);
    const after = parts[index + 1] as string;
    const written =
      literal === undefined ? (nested?.[index] as string) : writeData(literal, parts[index] as string, after);
    code += written + after;
    if (literal !== undefined) pieces.push({ data: written }, after);
    else pieces.push(values[index] as Piece, written.slice(String(values[index]).length) + after);
  }
  return new JsWithData('SafeJs', code, pieces);
}
