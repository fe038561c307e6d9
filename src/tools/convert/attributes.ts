import { textOfAttribute } from '../../runtime/core/elements/attribute-list.js';
import { attributeNamed, isStandard } from '../../runtime/core/elements/attribute-rules.js';
import type { ElementDefinition } from '../../runtime/core/elements/element.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { unsafeHtml, unsafeJs, unsafeUrl } from '../../runtime/html/unsafe.js';
import { type AttributeRule, type Given, isKeywordInAnyCase, takesString } from '../../standard/model.js';
import { type Printable, stringLiteral, templateLiteral, UNPRINTABLE_IN_CODE } from '../source/print.js';
import type { Module } from './module.js';

export interface ConvertedValue {
  /** Called only if the value is used, so that nothing is imported in vain. */
  readonly code: (module: Module) => Printable;
  /** Whether the attribute's type takes it. */
  readonly typed: boolean;
  /** Why it needs an `unsafe…` function, if it does. */
  readonly trust?: string;
}

const trusted =
  (name: string, value: string) =>
  (module: Pick<Module, 'use'>): string =>
    `${module.use(name)}(${stringLiteral(value)})`;

/** Code as a `js` template, or else through `unsafeJs`. */
export function scriptValue(code: string): { code: (module: Pick<Module, 'use'>) => string; trust?: string } {
  const template = templateLiteral(code);
  if (template) return { code: (module) => module.use('js') + template };
  const obstacle = UNPRINTABLE_IN_CODE.test(code)
    ? 'a control character'
    : 'a backslash before a backtick, a "${" or its end';
  return {
    code: trusted('unsafeJs', code),
    trust: `a js template cannot hold this code, which has ${obstacle}`,
  };
}

function plainValue(
  rule: AttributeRule | undefined,
  name: string,
  value: string,
  isForeign: boolean,
): ConvertedValue {
  const accepts = (kind: string): boolean => rule?.accepts.includes(kind) ?? false;
  const isNumber = String(Number(value)) === value && Number.isFinite(Number(value));
  const bare =
    (value === '' && accepts('boolean') && 'true') ||
    (/^(true|false)$/.test(value) &&
      accepts('true-false') &&
      attributeNamed(name, '')[value === 'true' ? 'yes' : 'no'] === value &&
      value) ||
    (isNumber && (accepts('number') || (isForeign && accepts('text'))) && value);
  const typed = Boolean(bare) || (rule !== undefined && takesString(rule, name, value));
  if (!typed && rule && isKeywordInAnyCase(rule, name, value))
    return { code: (module) => `${module.useHelper('keyword')}(${stringLiteral(value)})`, typed: true };
  return { code: () => bare || stringLiteral(value), typed };
}

/** The plainest way to write an attribute so that the runtime gives it back as it is; `undefined` if there is none. */
export function attributeValue(
  element: ElementDefinition,
  given: Given,
  name: string,
  rule: AttributeRule | undefined,
  isForeign: boolean,
): ConvertedValue | undefined {
  const value = given.get(name) as string;
  const beside = given.has('download') ? { download: given.get('download') } : {};
  const survives = (candidate: unknown): boolean =>
    attempt(() => textOfAttribute(element, name, candidate, beside)) === value;
  const takes = (...kinds: string[]): boolean =>
    rule?.accepts.some((kind) => kind === 'anything' || kinds.includes(kind)) ?? false;
  if (value.includes('\r') || (name === 'children' && isStandard(element))) return undefined;
  if (!rule?.accepts.includes('json') && survives(value)) return plainValue(rule, name, value, isForeign);
  if (survives(unsafeJs(value)))
    return { ...scriptValue(value), typed: takes('code', 'json', 'data', 'format') };
  if (survives(unsafeUrl(value)))
    return {
      code: trusted('unsafeUrl', value),
      typed: takes('url'),
      trust: `"${name}" holds a URL that could run script`,
    };
  if (survives(unsafeHtml(value)))
    return {
      code: trusted('unsafeHtml', value),
      typed: takes('frame-source'),
      trust: `"${name}" holds markup`,
    };
  return undefined;
}
