import he from 'he';
import { attempt } from '../../runtime/core/values/errors.js';
import { MAX_LENGTH } from './limits.js';

const DECLARATION = /<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/gs;

const decode = (text: string): string | undefined => attempt(() => he.decode(text, { strict: true }));

/**
 * Returns the entities that an XML parser may look up. These are the plain-text entities that `doctype` declares, and
 * HTML's named references, which browsers use in place of XHTML's DTDs. Nothing is fetched. `fail` is called with the
 * cause if an entity cannot be used.
 */
export function entitiesOf(doctype: string, fail: (cause: string) => never): Record<string, string> {
  const known = new Map<string, string | undefined>();
  for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
    const value = double ?? single;
    if (!name || known.has(name) || /^(lt|gt|amp|quot|apos)$/.test(name)) continue;
    known.set(
      name,
      value === undefined || /<|&#0*(60|38);|&#x0*(3c|26);/i.test(value) ? undefined : decode(value),
    );
  }
  let expanded = 0;
  const lookUp = (name: string): string => {
    if (!/^[^\s<&"']{1,100}$/.test(name)) fail('an "&" starts no entity. Write it as &amp;');
    if (!known.has(name)) known.set(name, decode(`&${name};`) ?? fail(`there is no entity &${name};`));
    const value =
      known.get(name) ?? fail(`the entity &${name}; is not plain text. Write its content in its place`);
    expanded += value.length;
    return expanded > MAX_LENGTH / 2 ? fail('its entities expand to too much text') : value;
  };
  return new Proxy({}, { get: (_, name) => lookUp(String(name)) });
}
