// Shows errors in Vite's overlay. Each open page gets the errors of the source, and those of its own responses.

import { excerpt } from '../check/problem.js';
import type { Socket } from './host.js';
import type { Notice } from './report.js';

/** One load of a page, with the fragments that follow it. */
export interface PageLoad {
  /** The errors of each response, by its address. */
  readonly errors: Map<string, readonly Notice[]>;
  /** The server has failed. The overlay then shows that error's stack, which must not be covered. */
  hasFailed?: boolean;
}

/** The terminal has the rest. */
const MOST_SHOWN = 20;

const headingOf = ({ message, rule }: Notice): string => (rule ? `${message} (${rule})` : message);

function frameOf({ at }: Notice): string[] {
  if (!at) return [];
  const [code, pointer] = excerpt(at.text, at).split('\n');
  return [`${at.line} | ${code}`, `${' '.repeat(`${at.line}`.length)} | ${pointer}`];
}

/** The overlay has room for one error. The others go where it shows a stack, whose places it turns into links. */
function payloadOf(first: Notice, others: readonly Notice[]): object {
  const { at, notes = [] } = first;
  const listed = others.slice(0, MOST_SHOWN - 1).map((other) => {
    const place = other.at ? `${other.at.path}:${other.at.line}:${other.at.column}` : [];
    return [headingOf(other), place, frameOf(other), other.notes ?? []].flat().join('\n');
  });
  if (others.length > listed.length) listed.push(`The terminal lists ${others.length - listed.length} more.`);
  return {
    type: 'error',
    err: {
      plugin: 'tagwright',
      message: [headingOf(first), ...notes].join('\n'),
      stack: listed.join('\n\n'),
      ...(at && {
        id: at.path,
        loc: { file: at.path, line: at.line, column: at.column },
        frame: `${frameOf(first).join('\n')}\n`,
      }),
    },
  };
}

/** An update closes the overlay. If the page has had no update yet, Vite reloads it instead. */
const CLOSE = JSON.stringify({ type: 'update', updates: [] });

export class Overlay {
  sourceErrors: readonly Notice[] = [];
  #latest: PageLoad = { errors: new Map() };
  readonly #pages = new Map<Socket, { readonly load: PageLoad; shown?: string | undefined }>();

  startLoad(): PageLoad {
    this.#latest = { errors: new Map() };
    return this.#latest;
  }

  /** A connection does not say which page made it, so it is taken for that of the latest load. */
  connect(socket: Socket): void {
    this.#pages.set(socket, { load: this.#latest });
    socket.on('close', () => this.#pages.delete(socket));
  }

  /** Any of these may have asked for a fragment. */
  get openLoads(): PageLoad[] {
    return [this.#latest, ...Array.from(this.#pages.values(), ({ load }) => load)];
  }

  /** Sends what is new. Closing may reload a page, so that is done only after a save. */
  update(isAfterSave = false): void {
    for (const [socket, page] of this.#pages) {
      const [first, ...others] = [...this.sourceErrors, ...[...page.load.errors.values()].flat()];
      const message = first && !page.load.hasFailed ? JSON.stringify(payloadOf(first, others)) : undefined;
      if (message && (isAfterSave || message !== page.shown)) socket.send(message);
      else if (!message && page.shown && isAfterSave) socket.send(CLOSE);
      if (message || isAfterSave) page.shown = message;
    }
  }
}
