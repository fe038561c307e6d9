// A value with deferred children holds these parts instead of one string. Any installed copy of the package may render
// them, so these shapes must never change their meaning.

import type { HtmlValue } from './brands.js';

/** Finished markup, a sequence, a child to run or wait for, or a stretch with rules of its own. */
export type Part = string | readonly Part[] | Deferred | Scope;

/** A string if nothing is deferred, and otherwise a list of parts. */
export type Content = string | readonly Part[];

/** What XML syntax and custom writers do differently. */
export interface Dialect {
  readonly escape: (text: string) => string;
  /** Checks `SafeHtml` that is given to `parent`, and gives what to write for it. */
  readonly adopt?: (html: HtmlValue, parent: Writer) => HtmlValue;
  /** Takes the place of `writeChildren`. */
  readonly write?: (writer: Writer, children: unknown) => Written;
  /** Blocks further addresses in an attribute, after the usual rule for URLs has been applied. */
  readonly restrictUrls?: ((value: string, attribute: string, tag: string) => string) | undefined;
  /**
   * Makes this dialect's `SafeHtml`. The dialect supplies it, so that a bundle without dialects can leave that code
   * out.
   */
  readonly mint?: (content: Content, flags: number, dialect: Dialect) => HtmlValue;
  /** Flags that are set on every value that this dialect makes. */
  readonly flags?: number;
}

/** Says how to write a child. A deferred child keeps the writer of the element that it was given to. */
export interface Writer {
  /** The tag or function that errors should name. */
  readonly place: string;
  readonly dialect?: Dialect | undefined;
  /** If true, deferred children are written by the rules of the surrounding element. */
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
  /** The original child, or a function that returns it. It lets a test's assertion tell one part from another. */
  readonly child?: unknown;
  /** The children that `run` will write. Code that inspects a page without rendering it looks here. */
  readonly holds?: unknown;
  /** What to wait for, if there is no `run`. */
  readonly source?: PromiseLike<unknown> | AsyncIterable<unknown>;
}

/** Callbacks that see a scope's output. They are called in document order. */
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

/** One item of the expanded page, in document order. `Hooks` opens a scope, and `null` closes the innermost one. */
export type Segment = string | Hooks | null | Unready;

/** What differs between rendering at once and rendering over time. */
export interface Renderer {
  wait(part: Deferred, environment: Environment): Unready;
  /** Returns the markup of `segments`, or a thenable for it if some are not ready. */
  finish(segments: Segment[]): string | { then(next: (markup: string) => unknown): object };
  /** Is called with each child before it is written, so that the child's streams can be closed if writing fails. */
  note?(child: unknown): void;
  /** Returns a child to write just before the end tag of `body`. */
  endOf?(body: object): unknown;
  /** The tally of the page itself. Gathered content has a tally of its own. */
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
  /** Whether the result is kept for other renders, as by `preRender`. */
  readonly isKept?: boolean;
}

/** The state that applies at one point of the page, in one render. */
export interface Environment {
  readonly renderer: Renderer;
  readonly write: (writer: Writer, children: unknown) => Written;
  /** The writer of the nearest element. */
  readonly writer?: Writer;
  readonly ancestry?: Ancestry | undefined;
  /** An object that identifies the surrounding `body` in this render. */
  readonly body?: object | undefined;
  readonly contexts?: ReadonlyMap<object, unknown> | undefined;
  /** How many deferred children this point is nested in. */
  readonly depth: number;
  /** Flags that an ancestor refuses, and the message for that. */
  readonly refused: number;
  readonly refusal: string;
  /** Collects the flags of what is written, except those that an ancestor has put in `cleared`. */
  readonly tally: Tally;
  readonly cleared: number;
  /** The current `Frame`, which only `stream/` and `features/` understand. */
  readonly spot?: unknown;
  /** The state that `features/` passes down, such as the settings. */
  readonly app?: unknown;
}
