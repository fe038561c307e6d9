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
 * Streams are used directly. They give a new iterator each time but no new data, and that iterator cannot close them
 * before its first read or during one.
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

/** Does not wait, since a generator that is itself waiting closes only when that wait is over. */
export function closeQuietly(source: () => OpenIterable): void {
  (async () => source().close())().catch(ignore);
}
