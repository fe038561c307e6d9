import { FLAGS, isHtmlValue, MARKUP } from './brands.js';
import { refuse } from './errors.js';
import { escapeText } from './escape.js';
import { flatten, type Sink } from './flatten.js';

/** Markup under construction. Whatever is added is either escaped or already safe. */
export class Output implements Sink {
  markup = '';
  flags = 0;

  constructor(readonly place: string) {}

  add(leaf: unknown): void {
    if (typeof leaf === 'string') {
      this.markup += escapeText(leaf);
    } else if (isHtmlValue(leaf)) {
      this.markup += leaf[MARKUP];
      this.flags |= leaf[FLAGS];
    } else if (typeof leaf === 'number' || typeof leaf === 'bigint') {
      this.markup += leaf;
    } else {
      refuse(this.place, 'text, SafeHtml or arrays of them as children', leaf);
    }
  }
}

export function writeChildren(place: string, children: readonly unknown[]): Output {
  const output = new Output(place);
  for (let index = 0; index < children.length; index++) flatten(children[index], output);
  return output;
}
