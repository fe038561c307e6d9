// The setting `components`, which says what a package's components write.

import { isPlainObject } from '../../runtime/core/values/brands.js';
import { refuse } from '../../runtime/core/values/errors.js';
import { elementNamesIn } from '../../standard/model.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/parsing.js';
import { didYouMean } from '../check/nearest.js';

/** A specifier, which may end in `/*`, then `#` and a name, whose last part may be `*`. */
export const COMPONENT_KEY = /^[^*\s]+(\/\*)?#([^#*\s]+|([^#*\s]+\.)?\*)$/;
const CUSTOM_ELEMENT = /^[a-z][a-z\d._]*-[a-z\d._-]*$/;

export function expectComponents(place: string, components: unknown): void {
  if (!isPlainObject(components)) refuse(place, 'an object such as { "kit#Button": "button" }', components);
  const names = ['children', ...[HTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE].flatMap(elementNamesIn)];
  for (const [key, name] of Object.entries(components)) {
    if (!COMPONENT_KEY.test(key))
      throw new TypeError(
        `${place} takes keys such as "kit#Button", "kit/button#default" or "kit/icons#*", not ${JSON.stringify(key)}`,
      );
    if (typeof name !== 'string' || !(names.includes(name) || CUSTOM_ELEMENT.test(name)))
      throw new TypeError(
        `${place} takes the name of an element or "children" for "${key}", not ${JSON.stringify(name)}${didYouMean(String(name), names)}`,
      );
  }
}
