// Parsed modules, kept so that they need not be parsed again, up to a limit on memory.

import { getHeapStatistics } from 'node:v8';
import type { Source } from './source.js';

/** Roughly what a tree and its scopes take for each character of the source. */
const BYTES_PER_CHARACTER = 25;
const MAX_BYTES = 300e6;

/** A lower limit would have the shared modules of a large project parsed over and over. A small heap gets one all the same. */
const defaultLimit = (): number =>
  Math.min(MAX_BYTES, getHeapStatistics().heap_size_limit / 6) / BYTES_PER_CHARACTER;

/** Holds modules by their real paths. Only `trim` drops any, so a module stays the same object while a file is checked. */
export class RecentSources {
  readonly #entries = new Map<string, { readonly source: Source; lastRound: number }>();
  #characters = 0;
  /** How often `trim` has been called. */
  #round = 0;

  constructor(private readonly maxCharacters = defaultLimit()) {}

  get(path: string): Source | undefined {
    const entry = this.#entries.get(path);
    if (entry && entry.lastRound !== this.#round) {
      entry.lastRound = this.#round;
      // This keeps the map in the order of use.
      this.#entries.delete(path);
      this.#entries.set(path, entry);
    }
    return entry?.source;
  }

  set(path: string, source: Source): Source {
    this.#delete(path);
    this.#entries.set(path, { source, lastRound: this.#round });
    this.#characters += source.text.length;
    return source;
  }

  /** Adds a module that nothing has asked for yet, but only if there is room for it. */
  offer(path: string, source: Source): void {
    if (source.text.length + this.#characters <= this.maxCharacters) this.set(path, source);
  }

  #delete(path: string): void {
    this.#characters -= this.#entries.get(path)?.source.text.length ?? 0;
    this.#entries.delete(path);
  }

  /**
   * Call this between two files. It drops the modules that were used longest ago, until the rest is within the limit.
   * Those that the last file used always stay, because the next one is likely to need them too.
   */
  trim(): void {
    for (const [path, { lastRound }] of this.#entries) {
      if (this.#characters <= this.maxCharacters || lastRound === this.#round) break;
      this.#delete(path);
    }
    this.#round++;
  }
}
