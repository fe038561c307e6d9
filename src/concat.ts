import { isHtmlValue, MARKUP } from './core/brands.js';
import { refuse } from './core/errors.js';
import { concatenate } from './core/safe-html.js';
import type { Child, Concatenation } from './types/child.js';

/** Children side by side, without an element around them. Strings are escaped. */
export function concat<const Children extends readonly Child[]>(
  ...children: Children
): Concatenation<Children[number]> {
  return concatenate('concat()', children) as Concatenation<Children[number]>;
}

/** Like `concat`, with `separator` between the items. An item that writes nothing gets no separator. */
export function join<const Items extends Iterable<Child> & object, const Separator extends Child>(
  items: Items,
  separator: Separator,
): Concatenation<Items | Separator> {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    refuse('join()', 'an array or another iterable', items);
  const between = concatenate('join()', [separator]);
  const joined: unknown[] = [];
  for (const item of items) {
    const written = concatenate('join()', [item]);
    if (isHtmlValue(written) && written[MARKUP] === '') continue;
    if (joined.length > 0) joined.push(between);
    joined.push(written);
  }
  return concatenate('join()', joined) as Concatenation<Items | Separator>;
}
