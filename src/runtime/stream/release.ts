import { CONTENT, isHtmlValue, isWaitable } from '../core/values/brands.js';
import { ignore } from '../core/values/output.js';
import type { Deferred, Scope } from '../core/values/parts.js';
import { closeQuietly, openSource } from './source.js';

/**
 * Closes the streams and async iterables in a child that will not be rendered. Those that a promise gives later are
 * closed when they arrive.
 */
export function release(child: unknown): void {
  const unseen = new Set([child]);
  const parts = new Set<unknown>();
  // Iterating a set also visits what is added meanwhile.
  for (const value of unseen) {
    if (isHtmlValue(value)) {
      parts.add(value[CONTENT]);
      for (const part of parts as Set<Partial<Scope & Deferred> | string>) {
        parts.delete(part);
        if (Array.isArray(part)) for (const inner of part) parts.add(inner);
        else if (typeof part === 'string') continue;
        else if (part.parts) parts.add(part.parts);
        else unseen.add(part.source).add(part.holds);
      }
    } else if (Array.isArray(value) || value instanceof Set) {
      for (const item of value) if (typeof item === 'object') unseen.add(item);
    } else if (value instanceof Promise) {
      // Only real promises are followed. Calling `then` on another thenable might start its work.
      value.then(release, ignore);
    } else if (isWaitable(value) && Symbol.asyncIterator in value) {
      closeQuietly(() => openSource(value, '', ignore));
    }
  }
}
