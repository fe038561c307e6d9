// An XML parent takes markup that was not written as XML only if it is well-formed all the same.

import { CONTENT, FLAGS, type HtmlValue, IS_XML } from '../core/brands.js';
import { gatherHtml } from '../core/gather.js';
import type { Writer } from '../core/parts.js';
import { mint } from '../core/safe-html.js';
import { FORBIDDEN, XML_NAME } from './characters.js';
import { HOLDS_HTML, missingDeclarations, ROOTS, XHTML } from './namespaces.js';

// https://www.w3.org/TR/xml/#sec-logical-struct
const TOKEN =
  /[^<]+|<!--(.*?)-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE [^<>]*>|<\/([^\s<>]+)\s*>|<([^\s<>/!?]+)((?:\s+[^\s<>=/]+\s*=\s*(?:"[^<"]*"|'[^<']*'))*)\s*(\/?)>|<[^<>]*>?/gs;
const ATTRIBUTE_NAME = /([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

function hasBadReference(text: string): boolean {
  return [...text.matchAll(/&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g)].some(([, name, number]) => {
    const code = Number(number?.replace('x', '0x'));
    return !name && !(code <= 0x10ffff && String.fromCodePoint(code).search(FORBIDDEN) < 0);
  });
}

/** Gives `markup` with the namespaces that an HTML parser would have supplied. */
function checkAndDeclare(markup: string, parent: Writer & { key?: string }): string {
  const fail = (problem: string): never => {
    throw new TypeError(
      `${parent.place} is XML, but got a child that is not well-formed: ${problem}. Write it with XML tags too`,
    );
  };
  if (markup.search(FORBIDDEN) >= 0) fail('it holds a character that XML forbids');
  const open: string[] = [];
  const declared = markup.replace(
    TOKEN,
    (token, comment?: string, closed?: string, name?: string, attributes = '', selfClosing = '') => {
      if (comment !== undefined) return /--|-$/.test(comment) ? fail('a comment holds "--"') : token;
      if (closed)
        return open.at(-1) === closed
          ? ((open.pop() && token) as string)
          : fail(open.length > 0 ? `<${open.at(-1)}> is not closed` : `</${closed}> closes nothing`);
      if (/^<(!\[CDATA\[.*\]\]|\?.*\?)>$/s.test(token) || (!parent.key && /^<!DOCTYPE .*>$/.test(token)))
        return token;
      if (hasBadReference(token)) fail('an "&" starts no reference that XML knows');
      if (token[0] !== '<') return token.includes(']]>') ? fail('its text holds "]]>"') : token;
      const names = [...attributes.matchAll(ATTRIBUTE_NAME)].map((match) => match[1] as string);
      if (
        !name ||
        ![name, ...names].every((each) => XML_NAME.test(each)) ||
        new Set(names).size < names.length
      ) {
        return fail(`${token.slice(0, 30).replace(/[\s>].*/s, '')}> is not an XML tag`);
      }
      const namespace =
        ROOTS.get(name) ?? (HOLDS_HTML.test(open.at(-1) ?? parent.key ?? '') ? XHTML : undefined);
      if (!selfClosing) open.push(name);
      return `<${name}${missingDeclarations(namespace, names)}${token.slice(name.length + 1)}`;
    },
  );
  return open.length > 0 ? fail(`<${open.at(-1)}> is not closed`) : declared;
}

/** `html` as a child of the XML `parent`. Throws, now or at the render, if it is not well-formed. */
export function adoptIntoXml(html: HtmlValue, parent: Writer & { key?: string }): HtmlValue {
  const [content, flags] = [html[CONTENT], html[FLAGS]];
  if (flags & IS_XML && !HOLDS_HTML.test(parent.key ?? '')) return html;
  // Once it is flat it is written into `parent` again, and comes back here.
  const adopted =
    typeof content === 'string'
      ? mint(checkAndDeclare(content, parent), flags)
      : gatherHtml(parent, html, flags, (flat) => flat);
  return adopted as unknown as HtmlValue;
}
