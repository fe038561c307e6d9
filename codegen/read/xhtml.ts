import {
  type Attribute,
  type Attributes,
  type Element,
  type Group,
  idOf,
  unique,
  type ValueKind,
} from '../model.js';
import { type DtdAttribute, type DtdElement, readDtd } from './dtd.js';
import { unknownShape } from './sources.js';

const LINK = 'https://www.w3.org/TR/xhtml-modularization/abstract_modules.html';

const TYPES: Partial<Record<ValueKind, string>> = {
  text: 'CDATA ID IDREF NMTOKEN Text Length MultiLength Character',
  format: 'Charset Charsets ContentType ContentTypes Coords Datetime FPI LanguageCode MediaDesc',
  tokens: 'IDREFS NMTOKENS URIs',
  number: 'Number Pixels',
  url: 'URI URIREF',
  code: 'Script',
};

function readAttribute(name: string, { type, use }: DtdAttribute, where: string): Attribute {
  const required = use === '#REQUIRED' && { required: true };
  if (use.startsWith('#FIXED')) return { accepts: [], keywords: [use.replace(/^#FIXED\s+.|.$/g, '')] };
  if (type.startsWith('(')) {
    const keywords = type.match(/[\w.:-]+/g) ?? [];
    // XML has no bare attributes, so a boolean one takes its own name as its one value.
    return keywords.join() === name
      ? { accepts: ['boolean'], keywords }
      : { accepts: [], keywords, ...required };
  }
  const typeName = type.replace('.datatype', '');
  const kind = Object.entries(TYPES).find(([, names]) => names.split(' ').includes(typeName))?.[0];
  return {
    accepts: [(kind ?? unknownShape(where, 'value type', type)) as ValueKind],
    keywords: [],
    ...required,
  };
}

function readAttributes(name: string, element: DtdElement): Attributes {
  return Object.fromEntries(
    Object.entries(element.attributes).map(([key, source]) => [
      key,
      readAttribute(key, source, `<xhtml:${name}> attribute "${key}"`),
    ]),
  );
}

/** XHTML 1.1 from its DTD. The attributes of `span`, which are the common ones and no more, become a shared group. */
export function readXhtml(load: (systemId: string) => string): {
  group: Group;
  elements: Record<string, Element>;
} {
  const declared = readDtd('xhtml11.dtd', load);
  const common = readAttributes('span', declared.get('span') ?? unknownShape('DTD', 'lack of', 'span'));
  const elements: Record<string, Element> = {};
  for (const [name, element] of declared) {
    if (!/^(EMPTY$|\()/.test(element.model)) unknownShape(`<xhtml:${name}>`, 'content model', element.model);
    const all = readAttributes(name, element);
    const hasCommon = Object.keys(common).every((key) => key in all);
    const own = Object.entries(all).filter(
      ([key, attribute]) => !hasCommon || JSON.stringify(attribute) !== JSON.stringify(common[key]),
    );
    const children = element.model === 'EMPTY' ? [] : unique(element.model.match(/[#\w]+/g) ?? []);
    elements[idOf('xhtml', name)] = {
      vocabulary: 'xhtml',
      name,
      link: LINK,
      ...(children.length === 0 && { syntax: 'empty' }),
      groups: hasCommon ? ['XhtmlCommon'] : [],
      attributes: Object.fromEntries(own),
      requiresOneOf: [],
      content: {
        children: children.map((child) => (child === '#PCDATA' ? '#text' : idOf('xhtml', child))),
        passes: [],
        forbids: [],
        clears: [],
      },
    };
  }
  return { group: { link: LINK, attributes: common }, elements };
}
