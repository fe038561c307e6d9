import { specialElements } from '../../../../../generated/special-elements.js';
import { empty } from '../../../../runtime/core/elements/syntaxes.js';
import type { TemplateTag } from './cursor.js';

export const needsPartner = ({ name, closesItself }: TemplateTag): boolean =>
  !closesItself && name !== '!doctype' && specialElements.get(name) !== empty;

/** Pairs the tags in one part of a template. */
export class Balance {
  readonly #open: TemplateTag[] = [];
  readonly #closing: TemplateTag[] = [];
  readonly #counts = new Map<string, number>();

  /** The tags whose partners can only stand outside this part, in order. */
  get loose(): TemplateTag[] {
    return [...this.#closing, ...this.#open];
  }

  /** For an end tag, gives the start tag that it closes. */
  add(tag: TemplateTag): TemplateTag | undefined {
    if (!needsPartner(tag)) return undefined;
    if (!tag.isEnd) {
      this.#open.push(tag);
      this.#count(tag, 1);
    } else if (!this.#counts.get(tag.name)) this.#closing.push(tag);
    else
      for (;;) {
        const inner = this.#open.pop() as TemplateTag;
        this.#count(inner, -1);
        if (inner.name === tag.name) return inner;
      }
    return undefined;
  }

  #count({ name }: TemplateTag, change: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }
}
