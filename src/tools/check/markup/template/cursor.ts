// Follows the markup between placeholders, only far enough to know where each one stands. parse5 cannot do that,
// because each branch of a conditional starts again from the same state.

import { rawTextElements, textOnlyElements } from '../../../../../generated/tables.js';
import { asciiLowerCase } from '../../../../standard/names.js';
import type { Extent } from './placeholders.js';

const UNPARSED = new Set<string>([...rawTextElements, ...textOnlyElements, 'style', 'xmp']);

export interface TemplateTag extends Extent {
  /** `''` if a placeholder gives it. */
  readonly name: string;
  readonly isEnd: boolean;
  readonly closesItself: boolean;
}

export interface CursorState {
  /** `equals` is behind the `=` of an attribute, and `unquoted` or a quote is in its value. */
  place: 'text' | 'raw' | 'comment' | 'name' | 'tag' | 'equals' | 'unquoted' | '"' | "'";
  /** Of the latest tag. */
  name: string;
  start: number;
  isEnd: boolean;
}

export class MarkupCursor {
  state: CursorState = { place: 'text', name: '', start: 0, isEnd: false };
  offset = 0;

  constructor(
    private readonly page: string,
    private readonly onTag: (tag: TemplateTag) => void,
  ) {}

  /** Reads up to `end`, where a placeholder stands or the page ends. */
  readTo(end: number): void {
    for (; this.offset < end; this.offset++) this.#read(this.page[this.offset] as string, end);
  }

  #read(character: string, end: number): void {
    const { page, offset, state } = this;
    const { place } = state;
    if (place === 'text' || place === 'raw') {
      if (character === '<') this.#readAngle(end);
    } else if (place === 'comment') {
      if (character === '>' && page.startsWith('--', offset - 2)) state.place = 'text';
    } else if (place === '"' || place === "'") {
      if (character === place) state.place = 'tag';
    } else if (character === '>') {
      const { name, start, isEnd } = state;
      const closesItself = page[offset - 1] === '/';
      this.onTag({ name, start, end: offset + 1, isEnd, closesItself });
      state.place = !isEnd && !closesItself && UNPARSED.has(name) ? 'raw' : 'text';
    } else if (' \t\n\f\r'.includes(character)) {
      if (place !== 'equals') state.place = 'tag';
    } else if (place === 'equals')
      state.place = character === '"' || character === "'" ? character : 'unquoted';
    else if (place === 'tag' && character === '=') state.place = 'equals';
    else if (place === 'name' && character === '/') state.place = 'tag';
    else if (place === 'name') state.name += asciiLowerCase(character);
  }

  #readAngle(end: number): void {
    const { page, offset: start, state } = this;
    const isEnd = page[start + 1] === '/';
    const from = start + (isEnd ? 2 : 1);
    const isTag =
      state.place === 'raw'
        ? isEnd && asciiLowerCase(page.slice(from, from + state.name.length)) === state.name
        : from === end || /^([a-z]|!d)/i.test(page.slice(from, from + 2));
    if (isTag) {
      this.state = { place: 'name', name: '', start, isEnd };
      this.offset = from - 1;
    } else if (state.place === 'text' && page.startsWith('<!--', start)) state.place = 'comment';
  }
}
