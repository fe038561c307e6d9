// Remembers the markup that each site has written. Only finished strings are kept, never a promise or a stream.

import { resolve } from 'node:path';
import { types } from 'node:util';
import { CONTENT, isHtmlValue } from '../../runtime/core/values/brands.js';
import { attempt } from '../../runtime/core/values/errors.js';
import type { Part } from '../../runtime/core/values/parts.js';
import { parseSource } from '../source/source.js';
import { hasOurJsx } from '../source/tsconfig.js';
import { markSites, type Site } from './sites.js';

/** What a site gave once. */
export interface Writing {
  readonly site: Site;
  /** The whole markup, or its finished stretches if something in it is deferred. */
  readonly pieces: readonly string[];
  /** Its number among all writings. */
  readonly time: number;
}

/** A page may hold markup that was made for an earlier one, so this many writings of each site outlast their response. */
const KEPT_PER_SITE = 100;
/** This bounds the memory while a response never ends. */
const MOST_PER_SITE = 100_000;

interface MarkedModule {
  readonly number: number;
  readonly filename: string;
  readonly sites: readonly Site[];
  /** By the index of the site. */
  readonly writings: Writing[][];
  readonly text: string;
  readonly result: Marked;
}

interface Marked {
  readonly code: string;
  readonly map: { version: number; sources: string[]; names: string[]; mappings: string };
}

let instances = 0;

export class Writings {
  /** Marked code reaches this object through a global, which is absent if it runs in a runtime of its own. */
  readonly #global = `$tagwright_${process.pid}_${Date.now()}_${instances++}`;
  readonly #byPath = new Map<string, MarkedModule>();
  readonly #byNumber = new Map<number, MarkedModule>();
  /** A component returns the value of its outermost element, which stays that element's. */
  readonly #seen = new WeakSet<object>();
  readonly #openSince: number[] = [];
  #time = 0;
  #modules = 0;

  constructor() {
    const note = (module: number, site: number, value: unknown): unknown =>
      attempt(() => this.#note(module, site, value));
    Object.defineProperty(globalThis, this.#global, { value: note, configurable: true });
  }

  /** Takes the place of `compile`, and throws as that does. */
  readonly mark = (
    text: string,
    options: { filename: string; jsxImportSource?: string | undefined },
  ): Marked => {
    const { filename, jsxImportSource } = options;
    const key = `${jsxImportSource} ${filename}`;
    const earlier = this.#byPath.get(key);
    if (earlier?.text === text) return earlier.result;
    const source = parseSource(filename, text);
    if (earlier) this.#byNumber.delete(earlier.number);
    const number = this.#modules++;
    const noteCall = `globalThis.${this.#global}?.(${number}, site, value)`;
    const { code, sites } = markSites(
      source,
      hasOurJsx(source, () => jsxImportSource),
      noteCall,
    );
    const map = code.generateMap({ source: filename, hires: 'boundary', includeContent: true });
    const module = {
      number,
      filename,
      sites,
      writings: sites.map(() => []),
      text,
      result: { code: `${code}`, map },
    };
    this.#byPath.set(key, module);
    this.#byNumber.set(number, module);
    return module.result;
  };

  /** For a file that is gone. Vite may still run its old code, which then notes nothing. */
  forget(path: string): void {
    for (const [key, { number, filename }] of this.#byPath)
      if (resolve(filename) === path) {
        this.#byPath.delete(key);
        this.#byNumber.delete(number);
      }
  }

  #piecesOf(part: Part): string[] {
    if (typeof part === 'string') return [part];
    if (this.#seen.has(part)) return [];
    this.#seen.add(part);
    if (Array.isArray(part)) return part.flatMap((each) => this.#piecesOf(each));
    return 'parts' in part ? this.#piecesOf(part.parts) : [];
  }

  #note(number: number, index: number, value: unknown): void {
    const module = this.#byNumber.get(number);
    // A proxy would notice that it is looked at.
    if (!module || types.isProxy(value) || !isHtmlValue(value) || this.#seen.has(value)) return;
    this.#seen.add(value);
    const [site, writings] = [module.sites[index] as Site, module.writings[index] as Writing[]];
    writings.push({ site, pieces: this.#piecesOf(value[CONTENT]), time: this.#time++ });
    const most = this.#openSince.length > 0 ? MOST_PER_SITE : KEPT_PER_SITE;
    if (writings.length > 2 * most) writings.splice(0, most);
  }

  /** Keeps what is written from now on, until the result is given to `release`. */
  hold(): number {
    this.#openSince.push(this.#time);
    return this.#time;
  }

  release(since: number): void {
    this.#openSince.splice(this.#openSince.indexOf(since), 1);
    const [oldest = this.#time] = this.#openSince;
    for (const { writings } of this.#byNumber.values())
      for (const ofSite of writings)
        if (ofSite.length > KEPT_PER_SITE)
          ofSite.splice(
            0,
            Math.min(ofSite.findLastIndex(({ time }) => time < oldest) + 1, ofSite.length - KEPT_PER_SITE),
          );
  }

  get all(): Writing[] {
    return [...this.#byNumber.values()].flatMap(({ writings }) => writings.flat());
  }

  close(): void {
    Reflect.deleteProperty(globalThis, this.#global);
  }
}
