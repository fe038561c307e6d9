import type { Attributes, Group } from '../model.js';
import type { WebTypes } from './sources.js';

/** The names of htmx's attributes. The files say nothing of values, so those come from the overrides. */
export function readHtmx(files: readonly WebTypes[]): Group {
  const attributes: Attributes = {};
  for (const { version, contributions } of files) {
    const major = version.replace(/\..*/, '');
    for (const listed of contributions.html.attributes) {
      // A pattern stands for the name, a colon and more.
      const name = listed.pattern ? listed.name.replace(/(:\*)?$/, ':*') : listed.name;
      attributes[name] ??= { accepts: [], keywords: [] };
      const attribute = attributes[name];
      attribute.documented = {
        ...attribute.documented,
        [major]: listed['doc-url'] ?? 'https://htmx.org/reference/',
      };
      if (listed['description-sections']?.Inheritance) attribute.inheritable = true;
      if (listed.deprecated) attribute.deprecated = true;
    }
  }
  return { link: 'https://htmx.org/reference/', entry: 'htmx', attributes };
}
