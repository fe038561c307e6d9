// Reads the element and attribute declarations of a DTD: https://www.w3.org/TR/xml/#sec-prolog-dtd

import { unknownShape } from './sources.js';

export interface DtdAttribute {
  /** A keyword such as `CDATA`, an enumeration in parentheses, or the name of a `*.datatype` entity. */
  type: string;
  /** `#REQUIRED`, `#IMPLIED`, a quoted default, or `#FIXED` and a quoted value. */
  use: string;
}

export interface DtdElement {
  model: string;
  attributes: Record<string, DtdAttribute>;
}

const QUOTED = `"[^"]*"|'[^']*'`;
const TOKEN = new RegExp(
  `\\s+|<!--.*?-->|<\\?.*?\\?>|%[\\w.-]+;|<!\\[[^[]*\\[|\\]\\]>|<![A-Z]+(?:[^"'>]|${QUOTED})*>`,
  'sy',
);
const ENTITY = new RegExp(
  `^<!ENTITY\\s+%\\s+(\\S+)\\s+(?:(PUBLIC\\s+(?:${QUOTED})|SYSTEM)\\s+)?(${QUOTED})\\s*>$`,
);
const ATTRIBUTE = new RegExp(
  `\\s*(\\S+)\\s+(\\([^)]*\\)|\\S+)\\s+(#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(?:${QUOTED}))`,
  'gy',
);

/** Where the ignored section that is open at `start` ends. Sections nest. */
function endOfIgnored(text: string, start: number): number {
  let depth = 1;
  for (const match of text.slice(start).matchAll(/<!\[|\]\]>/g)) {
    depth += match[0] === '<![' ? 1 : -1;
    if (depth === 0) return start + match.index + 3;
  }
  return unknownShape('DTD', 'section without an end', text.slice(start, start + 60));
}

/** `load` gives the text at a system identifier. Of two declarations of a name, the first counts. */
export function readDtd(systemId: string, load: (systemId: string) => string): Map<string, DtdElement> {
  const entities = new Map<string, () => string>();
  const elements = new Map<string, DtdElement>();

  const valueOfEntity = (name: string): string =>
    (entities.get(name) ?? unknownShape('DTD', 'parameter entity', name))();
  const expand = (text: string): string =>
    text.replace(/%([\w.-]+);/g, (_, name: string) => valueOfEntity(name));

  function declareEntity(declaration: string): void {
    const [, name = '', external, literal = ''] =
      ENTITY.exec(declaration) ?? unknownShape('DTD', 'entity', declaration);
    if (entities.has(name)) return;
    // Nearly every datatype is `CDATA`. Its name says more.
    const value =
      name.endsWith('.datatype') && literal.includes('CDATA') ? name : expand(literal.slice(1, -1));
    entities.set(name, external ? () => load(value) : () => value);
  }

  function declare(declaration: string): void {
    const [, keyword, name = '', rest = ''] =
      /^<!(\w+)\s+(\S+)\s*(.*?)\s*>$/s.exec(expand(declaration)) ?? [];
    const element = elements.get(name) ?? { model: '', attributes: {} };
    elements.set(name, element);
    if (keyword === 'ELEMENT') {
      element.model = rest;
      return;
    }
    const definitions = [...rest.matchAll(ATTRIBUTE)];
    if (definitions.map(([text]) => text).join('') !== rest)
      unknownShape(`<${name}>`, 'attribute list', rest);
    for (const [, attribute = '', type = '', use = ''] of definitions)
      element.attributes[attribute] ??= { type, use };
  }

  function read(text: string): void {
    for (let index = 0; index < text.length; ) {
      TOKEN.lastIndex = index;
      const token = TOKEN.exec(text)?.[0] ?? unknownShape('DTD', 'text', text.slice(index, index + 60));
      index += token.length;
      if (token.startsWith('%')) read(expand(token));
      else if (token.startsWith('<![') && expand(token).includes('IGNORE')) index = endOfIgnored(text, index);
      else if (/^<!ENTITY\s+%/.test(token)) declareEntity(token);
      else if (/^<!(ELEMENT|ATTLIST)/.test(token)) declare(token);
    }
  }

  read(load(systemId));
  return elements;
}
