// Checks finished markup that `element` did not write. That includes XHTML, which may be half an element or a whole
// document.

import { CONTENT, type HtmlValue, NOT_FOR_HTML } from '../../core/values/brands.js';
import { mint } from '../../core/values/safe-html.js';
import { ATTRIBUTE, adoptMarkup, TOKEN } from '../syntax/adopt.js';
import { replaceForbidden, textToXml } from '../syntax/characters.js';
import { type Declarations, declarationsIn, namesToBind, noteUnbound, type UnboundName } from './prefixes.js';

/** `given` as XML. Throws unless it is well-formed. */
export function toWellFormed(given: string, flags: number, place: string, isDocument?: boolean): string {
  const holdsXml = (flags & NOT_FOR_HTML) !== 0;
  // Forbidden characters are replaced, so that one in a user's text does not break a whole feed. Carriage returns in
  // HTML markup are left alone, because there they stand for newlines.
  const markup =
    holdsXml || !given.includes('<')
      ? given.replace(TOKEN, (token) => (token[0] === '<' ? replaceForbidden : textToXml)(token))
      : replaceForbidden(given);
  const adopted = adoptMarkup(
    mint(markup, flags) as unknown as HtmlValue,
    isDocument ? { place } : { place, key: '#xml' },
  );
  // Markup with elements of `tagwright/xml` is only checked. A name such as `svg` must not give those a namespace.
  return holdsXml ? markup : (adopted[CONTENT] as string);
}

export interface Outline {
  /** Names whose prefix an ancestor has to declare. */
  readonly unbound: readonly UnboundName[];
  /** Whether the markup is one element, with nothing around it except what a document allows there. */
  readonly isOneRoot: boolean;
}

/** For finished markup that is known to be well-formed. */
export function outlineOf(markup: string): Outline {
  const unbound: UnboundName[] = [];
  /** For each open element, the prefixes in force. */
  const open: Declarations[] = [];
  let shape = '';
  for (const [token, closed, tag, attributes = '', selfClosing] of markup.matchAll(TOKEN)) {
    if (tag) {
      const pairs = [...attributes.matchAll(ATTRIBUTE)].map(([whole, name]): [string, string] => [
        name as string,
        whole.replace(/^[^"']*.|.$/gs, ''),
      ]);
      const declared = declarationsIn(pairs, open.at(-1));
      noteUnbound(
        unbound,
        namesToBind(
          tag,
          pairs.map(([name]) => name),
        ),
        declared,
      );
      if (open.length === 0) shape += 'element ';
      if (!selfClosing) open.push(declared);
    } else if (closed) open.pop();
    else if (token.startsWith('<!DOCTYPE')) shape += 'doctype ';
    else if (open.length === 0 && !/^(<!--|<\?|[ \t\r\n]*$)/.test(token)) shape += 'text ';
  }
  return { unbound, isOneRoot: /^(doctype )?element $/.test(shape) };
}
