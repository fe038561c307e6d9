// What a value with deferred children holds in place of one string. Any installed copy may render these, so the shapes
// here, like the brands, never change meaning.

import type { HtmlValue } from './brands.js';

/** Finished markup, a sequence, a child to run or wait for, or a stretch with rules of its own. */
export type Part = string | readonly Part[] | Deferred | Scope;

/** A string while nothing is deferred. */
export type Content = string | readonly Part[];

/** What XML syntax and custom writers do differently. */
export interface Dialect {
  readonly escape: (text: string) => string;
  /** Checks `SafeHtml` that is given to `parent`, and gives what to write for it. */
  readonly adopt?: (html: HtmlValue, parent: Writer) => HtmlValue;
  /** Takes the place of `writeChildren`. */
  readonly write?: (writer: Writer, children: unknown) => Written;
  /** Blocks more of the addresses in an attribute, once the core's own rule has been applied. */
  readonly restrictUrls?: ((value: string, attribute: string, tag: string) => string) | undefined;
  /** Makes its values. It brings that along, so that a bundle without dialects is spared it. */
  readonly mint?: (content: Content, flags: number, dialect: Dialect) => HtmlValue;
  /** For every value that it makes. */
  readonly flags?: number;
}

/** Turns a child into content, as the element that it was given to would have. */
export interface Writer {
  /** The tag or function that errors should name. */
  readonly place: string;
  readonly dialect?: Dialect | undefined;
  /** Its deferred children are written as the element around it writes its own. */
  readonly inherits?: boolean;
}

export interface Written {
  readonly content: Content;
  readonly flags: number;
}

export interface Deferred {
  readonly writer: Writer;
  /** Gives a child at each render. */
  readonly run?: (environment: Environment) => unknown;
  /** What tells it from another in a comparison. */
  readonly child?: unknown;
  /** The children that `run` will write, for what looks into a page without rendering it. */
  readonly holds?: unknown;
  /** What to wait for, if there is no `run`. */
  readonly source?: PromiseLike<unknown> | AsyncIterable<unknown>;
}

/** Told, in document order, what a scope has written. */
export interface Hooks {
  /** Rewrites the first markup, if there is any. */
  readonly lead?: (markup: string) => string;
  /** Gives markup to write after the scope. */
  readonly close?: (wroteAny: boolean) => string | undefined;
}

export interface Scope {
  readonly parts: Content;
  readonly writer?: Writer;
  readonly enter?: (outer: Environment) => Environment;
  readonly hooks?: Hooks;
}

/** A stretch of the page that is not ready yet. Only the renderer that made it reads it. */
export interface Unready {
  /** Set once it is ready, and removed once it is read. */
  segments: Segment[] | undefined;
}

/** The page in document order. `Hooks` opens a scope, and `null` closes the latest. */
export type Segment = string | Hooks | null | Unready;

/** What differs between rendering at once and rendering over time. */
export interface Renderer {
  wait(part: Deferred, environment: Environment): Unready;
  /** The markup of `segments`, at once if it can be. */
  finish(segments: Segment[]): string | { then(next: (markup: string) => unknown): object };
  /** Told of each child before it is written, so that it can close what a failure leaves unread. */
  note?(child: unknown): void;
  /** The child that ends a `body`. */
  endOf?(body: object): unknown;
  /** That of the page itself. Gathered content has another. */
  readonly tally?: Tally | undefined;
}

/** The writers around a place, from the nearest outwards. */
export interface Ancestry {
  readonly writer: Writer;
  readonly outer: Ancestry | undefined;
}

/** The flags of all that was written. */
export interface Tally {
  flags: number;
  /** The result is kept for other renders. */
  readonly isKept?: boolean;
}

/** What holds at one place in one render. */
export interface Environment {
  readonly renderer: Renderer;
  readonly write: (writer: Writer, children: unknown) => Written;
  /** Of the nearest element. */
  readonly writer?: Writer;
  readonly ancestry?: Ancestry | undefined;
  /** Stands for the `body` around here, in this render. */
  readonly body?: object | undefined;
  readonly contexts?: ReadonlyMap<object, unknown> | undefined;
  /** How many deferred children this one came out of. */
  readonly depth: number;
  /** Flags that an ancestor refuses, and the message for that. */
  readonly refused: number;
  readonly refusal: string;
  /** It leaves out the flags that an ancestor `cleared`. */
  readonly tally: Tally;
  readonly cleared: number;
  /** The `Frame` of `stream/`. */
  readonly spot?: unknown;
  /** For `features/`. */
  readonly app?: unknown;
}
