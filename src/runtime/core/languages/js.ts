import type { JsonData, SafeJs } from '../../types/trusted.js';
import { atRender, expressionOf, isLateCode, languageOf, type Piece } from '../values/brands.js';
import { Trusted } from '../values/trusted.js';
import { expectCodePosition, positionAfter } from './js-position.js';
import { JsWithData, jsonOf } from './json.js';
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

const isCode = (value: unknown): boolean =>
  languageOf(value) === 'SafeJs' && expressionOf(value) === undefined;

/** Writes data as a literal. It adds brackets where the surrounding code would change the literal's meaning. */
function writeData(value: unknown, before: string, after: string): string {
  const literal = expressionOf(value) as string;
  if (literal === '"__proto__"' && /[{,]$/.test(before.trimEnd()) && /^\s*:/.test(after))
    return `[${literal}]`;
  const isBlock = literal[0] === '{' && before.trimEnd().endsWith('=>');
  return isBlock || (/^[\d{]/.test(literal) && /^[.[]/.test(after)) ? `(${literal})` : literal;
}

/**
 * JavaScript for a `script` or an event handler. The template is read raw. Each value goes in as a JSON literal, so
 * it needs no quotes, and one inside a string or a comment throws. `SafeJs` goes in as code.
 *
 * @example button({ onclick: js`greet(${user.name})` }, 'Greet')
 */
export function js(template: TemplateStringsArray, ...values: readonly JsonData[]): SafeJs {
  const given = values.map((value) =>
    languageOf(value) === 'SafeJs' ? value : jsonOf(value, PLACE, 'undefined'),
  );
  return given.some(isLateCode)
    ? lateCode((provided) =>
        fill(
          template,
          given.map((value) => atRender(value, provided)),
        ),
      )
    : fill(template, given);
}

/** Each of `values` is code, or data from `jsonOf`. */
function fill(template: TemplateStringsArray, values: readonly unknown[]): SafeJs {
  const nested = values.map((value) => (isCode(value) ? closeLine(String(value)) : undefined));
  const onlyData = nested.every((code) => code === undefined);
  let parts = onlyData ? checkedParts.get(template) : undefined;
  if (!parts) {
    parts = rawParts(PLACE, template);
    checkPositions(parts, nested);
    if (onlyData) checkedParts.set(template, parts);
  }
  if (values.length === 0) return new Trusted('SafeJs', parts[0] as string);
  let code = parts[0] as string;
  const pieces: Piece[] = [code];
  for (const [index, value] of values.entries()) {
    const after = parts[index + 1] as string;
    const written = nested[index] ?? writeData(value, parts[index] as string, after);
    code += written + after;
    if (nested[index] === undefined) pieces.push({ data: written }, after);
    else pieces.push(value as Piece, written.slice(String(value).length) + after);
  }
  return new JsWithData('SafeJs', code, pieces);
}
