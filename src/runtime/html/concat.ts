import { gatherHtml } from '../core/deferred/gather.js';
import { CONTENT, FLAGS, type HtmlValue, isDeferred, isEmptyHtml } from '../core/values/brands.js';
import { expectItems } from '../core/values/errors.js';
import { dropIndexAndArray } from '../core/values/flatten.js';
import type { Dialect, Writer } from '../core/values/parts.js';
import { concatenate, mint } from '../core/values/safe-html.js';
import type { Child, Concatenation } from '../types/child.js';
import type { SafeHtml } from '../types/safe-html.js';

export type ConcatFunction = <const Children extends readonly Child[]>(
  ...children: Children
) => Concatenation<Children[number]>;

export type JoinFunction = <const Items extends Iterable<Child> & object, const Separator extends Child>(
  items: Items,
  separator: Separator,
) => Concatenation<Items | Separator>;

export function concatIn(dialect?: Dialect): ConcatFunction {
  const writer: Writer = { place: 'concat()', dialect };
  return ((...children: unknown[]) => {
    dropIndexAndArray(children);
    return concatenate(writer, children);
  }) as ConcatFunction;
}

const internals = (html: SafeHtml): HtmlValue => html as unknown as HtmlValue;

/** Whether a deferred item writes anything is known only when the render reaches it. */
function joinAtRender(items: readonly SafeHtml[], separator: SafeHtml, dialect?: Dialect): SafeHtml[] {
  let first = true;
  const lead = (markup: string): string => {
    const led = first ? markup : separator + markup;
    first = false;
    return led;
  };
  const separatorFlags = items.length > 1 ? internals(separator)[FLAGS] : 0;
  return items
    .map(internals)
    .map((item) => mint([{ parts: item[CONTENT], hooks: { lead } }], item[FLAGS] | separatorFlags, dialect));
}

export function joinIn(dialect?: Dialect): JoinFunction {
  const writer: Writer = { place: 'join()', dialect };
  return ((items: Iterable<unknown>, separator: unknown) => {
    expectItems(writer.place, items);
    const between = concatenate(writer, [separator]);
    const written = Array.from(items, (item) => concatenate(writer, [item])).filter(
      (item) => !isEmptyHtml(item),
    );
    return written.some(isDeferred)
      ? gatherHtml(writer, between, 0, (flat) => joinAtRender(written, flat, dialect), written)
      : concatenate(
          writer,
          written.map((item, index) => (index === 0 ? item : [between, item])),
        );
  }) as JoinFunction;
}

/** Children side by side, without an element around them. Strings are escaped. */
export const concat: ConcatFunction = /* @__PURE__ */ concatIn();

/** Like `concat`, with a separator between the items. An item that writes nothing gets no separator. */
export const join: JoinFunction = /* @__PURE__ */ joinIn();
