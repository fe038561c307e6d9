import { refuse } from '../values/errors.js';

/** A template is one object for its place in the source, so this holds only the author's text, and only while that code lives. */
const known = /* @__PURE__ */ new WeakMap<TemplateStringsArray, readonly string[]>();

/** The author's text around the values, read raw: only `` \` `` and `\${` are unescaped. */
export function rawParts(place: string, template: TemplateStringsArray): readonly string[] {
  let parts = known.get(template);
  if (parts) return parts;
  // Only a real template has a `raw` that does not enumerate, so parsed JSON cannot pose as one.
  if (!Array.isArray(template) || Object.getOwnPropertyDescriptor(template, 'raw')?.enumerable !== false) {
    refuse(place, 'a template literal, without parentheses', template);
  }
  parts = template.raw.map((part) =>
    part.replace(/\\(?:(`|\$\{)|.)/gs, (pair, escaped?: string) => escaped ?? pair),
  );
  known.set(template, parts);
  return parts;
}
