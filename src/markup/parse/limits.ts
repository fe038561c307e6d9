// The limits on all markup that is parsed. They are applied while it is parsed, so that nothing is built in vain.

import type { Token, TreeAdapter, TreeAdapterTypeMap } from 'parse5';
import { budgetFor, countOf } from './heap.js';

/** Twice what browsers keep. Every way into a tree enforces it, so the code that walks one may recurse. */
export const MAX_DEPTH = 1000;

/** In UTF-16 units. */
export const MAX_LENGTH = 32_000_000;

export function refuseDepth(place: string): never {
  throw new RangeError(`${place}: elements would be nested more than ${MAX_DEPTH} deep`);
}

/** The bytes of heap that a job needs for each part of a page. A comment counts as an element. */
export interface Cost {
  readonly element: number;
  readonly attribute: number;
  readonly text: number;
  readonly character: number;
}

export interface Limits {
  /** `adapter` for one parse, which throws as soon as the page proves too deep or too much for the heap. */
  guard<T extends TreeAdapterTypeMap>(adapter: TreeAdapter<T>): TreeAdapter<T>;
  /** Counts the bytes of anything else that the job keeps for the page. Throws if the total is too much. */
  spend(bytes: number): void;
}

/** Escaping or unescaping splits a string at each special character. Each piece costs about this many bytes. */
const PIECE = 80;

/**
 * Estimates the bytes needed to escape `text`. A short text counts as nothing, since its pieces are soon joined again.
 */
const costToEscape = (text: string): number =>
  text.length < 10_000 ? 0 : PIECE * countOf(/[<>"'\\\n]/g, text);

/** The limits for `markup` and its pieces, in a job that has this `cost`. Throws if it is too long. */
export function limitsFor(place: string, markup: string, cost: Cost): Limits {
  if (markup.length > MAX_LENGTH) {
    throw new RangeError(
      `${place}: the markup is longer than the limit of ${MAX_LENGTH / 1e6} million characters`,
    );
  }
  const spend = budgetFor(`${place}: the markup`);
  // One character beyond Latin-1 doubles the size of a string.
  const width = /[^\0-\xff]/.test(markup) ? 2 : 1;
  spend(markup.length * width * cost.character + PIECE * countOf(/[&\r]/g, markup));
  return { guard: (adapter) => guarded(place, adapter, cost, spend), spend };
}

function guarded<T extends TreeAdapterTypeMap>(
  place: string,
  adapter: TreeAdapter<T>,
  cost: Cost,
  spend: (bytes: number) => void,
): TreeAdapter<T> {
  let depth = 0;
  return {
    ...adapter,
    createElement(name, namespace, attributes: Token.Attribute[]) {
      spend(cost.element);
      for (const { value } of attributes) spend(cost.attribute + costToEscape(value));
      return adapter.createElement(name, namespace, attributes);
    },
    createCommentNode(data) {
      spend(cost.element + costToEscape(data));
      return adapter.createCommentNode(data);
    },
    insertText(parent, text) {
      spend(cost.text + costToEscape(text));
      adapter.insertText(parent, text);
    },
    insertTextBefore(parent, text, next) {
      spend(cost.text + costToEscape(text));
      adapter.insertTextBefore(parent, text, next);
    },
    // The parser's time is quadratic in depth. A fragment has one extra root element.
    onItemPush: () => ++depth > MAX_DEPTH + 1 && refuseDepth(place),
    onItemPop(element, top) {
      depth--;
      adapter.onItemPop?.(element, top);
    },
  };
}
