import { CONTENT, FLAGS, type HtmlValue, isDeferred, isEmptyHtml } from './core/brands.js';
import { refuse } from './core/errors.js';
import { gatherHtml } from './core/gather.js';
import type { Writer } from './core/parts.js';
import { concatenate, mint } from './core/safe-html.js';
import type { Child, Concatenation } from './types/child.js';
import type { SafeHtml } from './types/safe-html.js';

const CONCAT: Writer = { place: 'concat()' };
const JOIN: Writer = { place: 'join()' };

/** Children side by side, without an element around them. Strings are escaped. */
export function concat<const Children extends readonly Child[]>(
  ...children: Children
): Concatenation<Children[number]> {
  return concatenate(CONCAT, children) as Concatenation<Children[number]>;
}

const internals = (html: SafeHtml): HtmlValue => html as unknown as HtmlValue;

/** Whether a deferred item writes anything is known only when the render reaches it. */
function joinAtRender(items: readonly SafeHtml[], separator: SafeHtml): SafeHtml[] {
  let first = true;
  const lead = (markup: string): string => {
    const led = first ? markup : separator + markup;
    first = false;
    return led;
  };
  const separatorFlags = items.length > 1 ? internals(separator)[FLAGS] : 0;
  return items
    .map(internals)
    .map((item) => mint([{ parts: item[CONTENT], hooks: { lead } }], item[FLAGS] | separatorFlags));
}

/** Like `concat`, with `separator` between the items. An item that writes nothing gets no separator. */
export function join<const Items extends Iterable<Child> & object, const Separator extends Child>(
  items: Items,
  separator: Separator,
): Concatenation<Items | Separator> {
  if (typeof items !== 'object' || !items?.[Symbol.iterator])
    refuse(JOIN.place, 'an array or another iterable', items);
  const between = concatenate(JOIN, [separator]);
  const written = Array.from(items, (item) => concatenate(JOIN, [item])).filter((item) => !isEmptyHtml(item));
  const joined = written.some(isDeferred)
    ? gatherHtml(JOIN, between, 0, (flat) => joinAtRender(written, flat))
    : concatenate(
        JOIN,
        written.map((item, index) => (index === 0 ? item : [between, item])),
      );
  return joined as Concatenation<Items | Separator>;
}
