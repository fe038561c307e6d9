import { spend } from '../core/values/flatten.js';
import { ignore } from '../core/values/output.js';

export interface Item {
  readonly done?: boolean;
  readonly value?: unknown;
}

/** An async iterable that a render has opened. */
export interface OpenIterable {
  next(): PromiseLike<Item>;
  close(): unknown;
}

interface NodeStream {
  on(event: 'error', listener: (error: unknown) => void): unknown;
  destroy(): unknown;
}

const KIND = 'an async iterable';

/**
 * Opens an async iterable, and throws if it was read before. Web and Node streams are handled directly, for two
 * reasons. A stream gives a new iterator each time, even when its data is used up. And that iterator cannot close the
 * stream before the first read or during a read.
 */
export function openSource(
  iterable: AsyncIterable<unknown>,
  place: string,
  onError: (error: unknown) => void,
): OpenIterable {
  if ('getReader' in iterable) {
    spend(iterable, place, KIND);
    const reader = (iterable as unknown as ReadableStream<unknown>).getReader();
    return { next: () => reader.read(), close: () => reader.cancel() };
  }
  const stream =
    'pipe' in iterable && 'destroy' in iterable ? (iterable as unknown as NodeStream) : undefined;
  if (stream) spend(stream, place, KIND);
  stream?.on('error', onError);
  const iterator = iterable[Symbol.asyncIterator]();
  spend(iterator, place, KIND);
  return { next: () => iterator.next(), close: () => (stream ? stream.destroy() : iterator.return?.()) };
}

/**
 * Closes a source and ignores errors. It does not wait, because a generator cannot close until its current `await`
 * ends.
 */
export function closeQuietly(source: () => OpenIterable): void {
  (async () => source().close())().catch(ignore);
}
