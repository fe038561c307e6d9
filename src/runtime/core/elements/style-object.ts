import { cssValue } from '../languages/css-value.js';
import { isPlainObject } from '../values/brands.js';
import { refuse } from '../values/errors.js';
import { cacheByName, refuseName } from '../values/names.js';

function propertyNamed(name: string, place: string): string {
  if (!/^[\w\u00a0-\uffff-]+$/.test(name)) refuseName(place, 'CSS property', name);
  if (name.startsWith('--')) return name;
  // `msFlex` is the one vendor prefix that is not capitalised.
  return name.replace(/^ms(?=[A-Z])|[A-Z]/g, (start) => '-' + start.toLowerCase());
}

/** Each piece of a string costs time, so the signs around a name are joined to it once. */
const startOf = /* @__PURE__ */ cacheByName((name, place) => {
  const property = propertyNamed(name, place);
  return { first: `${property}:`, later: `;${property}:` };
});

/** Writes a style object as declarations. Data in a value cannot add another declaration. */
export function writeDeclarations(style: unknown, place: string): string {
  if (!isPlainObject(style)) refuse(place, 'a string or an object of declarations', style);
  let declarations = '';
  for (const name of Object.keys(style)) {
    const value = style[name];
    if (value === null || value === undefined || value === false || value === '') continue;
    const start = startOf(name, place);
    declarations += (declarations ? start.later : start.first) + cssValue(value, place, name);
  }
  return declarations;
}
