import { refuse } from '../values/errors.js';

/** The author's text around the values, read raw: only `` \` `` and `\${` are unescaped. */
export function rawParts(place: string, template: TemplateStringsArray): string[] {
  // Only a real template has a `raw` that does not enumerate, so parsed JSON cannot pose as one.
  if (!Array.isArray(template) || Object.getOwnPropertyDescriptor(template, 'raw')?.enumerable !== false) {
    refuse(place, 'a template literal, without parentheses', template);
  }
  return template.raw.map((part) =>
    part.replace(/\\(?:(`|\$\{)|.)/gs, (pair, escaped?: string) => escaped ?? pair),
  );
}
