// Checks markup that is given to an XML parent. Markup that was not written as XML is accepted only if it is
// well-formed.

import { asciiLowerCase } from '../../../standard/names.js';
import {
  dropsLeadingNewline,
  isIntegrationPoint,
  MATHML_NAMESPACE,
  namespaceIn,
  namespaceOfRoot,
  type OpenElement,
  SVG_NAMESPACE,
  withoutAddedNewline,
} from '../../../standard/parsing.js';
import { gatherHtml } from '../../core/deferred/gather.js';
import type { AttributeEntry } from '../../core/elements/attribute-list.js';
import { CONTENT, FLAGS, type HtmlValue, IS_XML, UNFIT_FOR_MATH } from '../../core/values/brands.js';
import { WRITTEN_ATTRIBUTE } from '../../core/values/names.js';
import type { Writer } from '../../core/values/parts.js';
import { mint } from '../../core/values/safe-html.js';
import { FORBIDDEN, textToXml, valueToXml, XML_NAME } from './characters.js';
import { missingDeclarations } from './namespaces.js';
import { attributesToXml } from './start-tag.js';

type Parent = Writer & { key?: string };

// Matches one XML token: https://www.w3.org/TR/xml/#sec-logical-struct
// A token that is left open is matched to the end of the markup, and is refused later.
export const TOKEN: RegExp =
  /[^<]+|<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|<\/([^\s<>]+)[ \t\r\n]*>|<([^\s<>/!?]+)((?:[ \t\r\n]+[^\s<>=/]+[ \t\r\n]*=[ \t\r\n]*(?:"[^<"]*"|'[^<']*'))*)[ \t\r\n]*(\/?)>|<[^<>]*>?/gs;
const UNPARSED = /^<(!\[CDATA\[.*\]\]|\?(?!xml[\s?])[a-z_][\w.-]*([ \t\r\n].*)?\?)>$/is;
export const ATTRIBUTE: RegExp = /([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

function hasBadReference(text: string): boolean {
  return [...text.matchAll(/&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g)].some(([, name, number]) => {
    const code = Number(number?.replace('x', '0x'));
    return !name && !(code <= 0x10ffff && String.fromCodePoint(code).search(FORBIDDEN) < 0);
  });
}

/** What is wrong with a token that is no start or end tag, if anything. */
function problemWith(token: string, parent: Parent): string | undefined {
  if (token.startsWith('<!--'))
    return token.indexOf('--', 4) === token.length - 3 && token.endsWith('>')
      ? undefined
      : 'a comment holds "--" or is not closed';
  if (UNPARSED.test(token) || (!parent.key && /^<!DOCTYPE .*>$/.test(token))) return undefined;
  if (token[0] === '<') {
    const [, bare] = /^<[a-z][^\s>]*(?: [^\s=>]+="[^"]*")* ([^\s=>/]+)[ >]/i.exec(token) ?? [];
    return `${token.slice(0, 30).replace(/[\s>].*/s, '')}> is not an XML tag here${bare ? `, since "${bare}" has no value` : ''}`;
  }
  if (hasBadReference(token)) return 'an "&" starts no reference that XML knows';
  return token.includes(']]>') ? 'its text holds "]]>"' : undefined;
}

function refuseChild(parent: Parent, problem: string): never {
  throw new TypeError(
    `${parent.place} is XML, but got a child that is not well-formed: ${problem}. Write it with XML tags too`,
  );
}

/**
 * Returns `parent` as an HTML parser would see it, if it is an integration point. Only its name can decide that, since
 * its ancestors are not known.
 */
function asIntegrationPoint({ key: name = '' }: Parent): OpenElement | undefined {
  // Of these, only `title` is also an element of XHTML, where it holds text.
  return name === 'title'
    ? undefined
    : [SVG_NAMESPACE, MATHML_NAMESPACE].map((namespace) => ({ name, namespace })).find(isIntegrationPoint);
}

/**
 * Throws unless `markup` is well-formed. Then adjusts its namespaces and white space, so that an XML parser reads it as
 * an HTML parser would have.
 */
function checkAndDeclare(markup: string, parent: Parent, isXml: boolean): string {
  if (markup.search(FORBIDDEN) >= 0) refuseChild(parent, 'it holds a character that XML forbids');
  const outermost = asIntegrationPoint(parent) ?? {
    name: '',
    namespace: namespaceOfRoot(parent.key ?? '') ?? '',
  };
  const open: (OpenElement & { tag: string })[] = [];
  let dropsNewline = false;
  // A `>` at the start is escaped, because the text before this child may end in `]]`.
  const declared = markup
    .replace(/^(\]?)>/, '$1&gt;')
    .replace(TOKEN, (token, closed?: string, tag?: string, attributes = '', selfClosing = '') => {
      const followsPreformatted = dropsNewline;
      dropsNewline = false;
      if (closed) {
        const expected = open.pop()?.tag;
        return expected === closed
          ? token
          : refuseChild(parent, expected ? `<${expected}> is not closed` : `</${closed}> closes nothing`);
      }
      if (!tag) {
        const problem = problemWith(token, parent);
        if (problem) refuseChild(parent, problem);
        return followsPreformatted ? withoutAddedNewline(token) : token;
      }
      const given = [...(attributes as string).matchAll(ATTRIBUTE)];
      const names = given.map(([, name]) => name as string);
      if (
        ![tag, ...names].every((each) => XML_NAME.test(each)) ||
        new Set(names).size < names.length ||
        hasBadReference(token)
      ) {
        refuseChild(parent, `<${tag}> is not an XML tag`);
      }
      const valueOfAttribute = (name: string): string | undefined =>
        given[names.indexOf(name)]?.[2]?.slice(1, -1);
      const [name, outer] = [asciiLowerCase(tag), open.at(-1) ?? outermost];
      const declaration =
        namespaceOfRoot(tag) ?? (isIntegrationPoint(outer) ? namespaceIn(outer, name) : undefined);
      const namespace = valueOfAttribute('xmlns') ?? declaration ?? outer.namespace;
      if (!selfClosing) {
        open.push({ tag, name, namespace, encoding: valueOfAttribute('encoding') });
        dropsNewline = !isXml && dropsLeadingNewline(name);
      }
      const rest = token.slice(tag.length + 1).replace(/"[^"]*"|'[^']*'/g, valueToXml);
      return `<${tag}${missingDeclarations(declaration, names)}${rest}`;
    });
  return open.length > 0 ? refuseChild(parent, `<${open.at(-1)?.tag}> is not closed`) : declared;
}

/** The attributes in a finished start tag, which are escaped already. */
const entriesIn = (attributes: string): AttributeEntry[] =>
  [...attributes.matchAll(WRITTEN_ATTRIBUTE)].map(([, name, value]) => [name as string, value ?? true]);

/**
 * Converts the text and attributes of SVG or MathML to XML syntax. Those languages have no XML tag functions of their
 * own.
 */
function convertForeign(markup: string, place: string): string {
  return markup.replace(
    /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(<[a-z][^\s<>/]*)((?: [^\s<>=/']+(?:="[^"]*")?)*)(?=(?: \/)?>)|<[^<>]*>|([^<]+)/gis,
    (token, start?: string, attributes = '', text?: string) =>
      start
        ? start + attributesToXml(place, entriesIn(attributes), String).markup
        : text
          ? textToXml(text)
          : token,
  );
}

/** `html` as a child of the XML `parent`. Throws, now or at the render, if it is not well-formed. */
export function adoptIntoXml(html: HtmlValue, parent: Parent): HtmlValue {
  const flags = html[FLAGS];
  if (flags & IS_XML && !asIntegrationPoint(parent)) return html;
  // Deferred content is finished first. It is then written into `parent` again, which calls this function once more.
  return typeof html[CONTENT] === 'string'
    ? adoptMarkup(html, parent)
    : (gatherHtml(parent, html, flags, (flat) => flat) as unknown as HtmlValue);
}

/** Works like `adoptIntoXml` for finished markup, but checks it even if it was written as XML. */
export function adoptMarkup(html: HtmlValue, parent: Parent): HtmlValue {
  const [content, flags] = [html[CONTENT] as string, html[FLAGS]];
  if (flags & UNFIT_FOR_MATH && !content.includes('<![CDATA['))
    refuseChild(parent, 'an HTML <script> holds "<" or "&"');
  const isForeign = parent.key === 'svg' || parent.key === 'math';
  return mint(
    checkAndDeclare(
      isForeign ? convertForeign(content, parent.place) : content,
      parent,
      (flags & IS_XML) !== 0,
    ),
    flags,
  ) as unknown as HtmlValue;
}
