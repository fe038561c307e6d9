// Text and attribute strings of JSX, as TypeScript reads them. Both take the source as it is spelt, since parsers differ in
// what they decode.

import { characterEntitiesHtml4 } from 'character-entities-html4';

const ENTITIES = new Map([...Object.entries(characterEntitiesHtml4), ['apos', "'"]]);
const LINE_BREAK = /[\n\r\u2028\u2029]/;
const SPACE = /[ \t\v\f\x85\xa0\u1680\u2000-\u200b\u202f\u205f\u3000\ufeff]/;

/** An attribute's string, without its quotes. Unknown entities stay. */
export function decodeJsxString(spelt: string): string {
  return spelt.replace(/&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g, (entity, digits?: string, name?: string) => {
    if (name) return ENTITIES.get(name) ?? entity;
    const codePoint = Number(`0${digits}`);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : entity;
  });
}

/** White space beside a line break goes, and the lines that are left are joined by one space. `''` is no child at all. */
export function decodeJsxText(spelt: string): string {
  const lines = spelt.split(LINE_BREAK).map((line, index, { length }) => {
    let [start, end] = [0, line.length];
    while (index > 0 && SPACE.test(line.charAt(start))) start++;
    while (index < length - 1 && SPACE.test(line.charAt(end - 1))) end--;
    return line.slice(start, end);
  });
  return decodeJsxString(lines.filter(Boolean).join(' '));
}
