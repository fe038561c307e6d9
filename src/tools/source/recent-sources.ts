// Parsed modules, kept so that they need not be parsed again, up to a limit on memory.

import type { Source } from './source.js';

/** A tree and its scopes take about 20 bytes for each character of the source. */
const MAX_CHARACTERS = 6_000_000;

/** Holds modules by their real paths. Only `trim` drops any, so a module stays the same object while a file is checked. */
export class RecentSources {
  readonly #entries = new Map<string, { readonly source: Source; lastRound: number }>();
  #characters = 0;
  /** How often `trim` has been called. */
  #round = 0;

  constructor(private readonly maxCharacters = MAX_CHARACTERS) {}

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
