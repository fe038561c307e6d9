// Sends content out of order. A marker is written where the content belongs. The content follows at the end of `body`,
// in a `template` that names the marker. That template is called a patch.

import { PATCH_SCRIPT } from '../../../generated/patch-script.js';
import { escapeValue } from '../core/values/escape.js';
import type { Segment } from '../core/values/parts.js';
import { Cursor } from '../stream/cursor.js';
import type { Frame } from '../stream/frame.js';
import { MOST_HELD } from '../stream/pace.js';
import { type Routine, run } from '../stream/routine.js';
import type { OpenBody } from '../stream/session.js';
import { Task } from '../stream/task.js';
import type { FeatureEnvironment } from './feature.js';

export const marker = (name: string): string => `<?marker name="${name}">`;
export const start = (name: string): string => `<?start name="${name}">`;
export const END = '<?end>';

/** The name of the marker that ends a batch of patches. The script knows it too. */
const LAST = '-';
const END_OF_PATCH = '</template>';

/** Puts `content` in place of the marker `name`, or of the range that starts with it. */
export const patch = (name: string, content: Segment[]): Segment[] => [
  `<template for="${name}">`,
  ...content,
  END_OF_PATCH,
];

/** Sends the patches that `task` gives, once the markers that `reader` is reading have gone out. */
export function sendLater(environment: FeatureEnvironment, reader: Cursor, task: Task): void {
  reader.patches?.push(task);
  const body = environment.body as OpenBody;
  body.end ??= (pageReader, frame) => {
    const tasks = pageReader.patches?.splice(0) ?? [];
    if (tasks.length === 0) return [];
    const nonce = environment.app?.settings?.nonce;
    const attribute = nonce === undefined ? '' : ` nonce="${escapeValue(nonce)}"`;
    return [`<script${attribute}>${PATCH_SCRIPT}</script>`, new Patches(frame, tasks).next()];
  };
}

/** A patch that is being read. `task` is done when the patch has been read to its end, or was stopped. */
interface Reading {
  readonly reader: Cursor;
  readonly task: Task;
}

/** Reads a patch until it is whole, and gives `true`. Gives `false` as soon as it proves too long to hold. */
function* readIfShort(reader: Cursor): Routine<boolean> {
  for (let task = reader.advance(); task; task = reader.advance()) {
    if (reader.assembly.markup.length >= MOST_HELD) return false;
    task.demand();
    yield task;
  }
  return true;
}

/**
 * Sends the patches of one `body`, in the order in which they are finished. A long patch is sent before it is finished,
 * at the pace of the page's reader. The others wait meanwhile.
 */
class Patches {
  #whole = '';
  readonly #long: Reading[] = [];
  #unfinished = 0;
  /** What the page's reader is waiting for, while there is nothing to send. */
  #news: Task | undefined;

  constructor(
    private readonly frame: Frame,
    tasks: Task[],
  ) {
    for (const task of tasks) this.#read(task);
  }

  /** Each patch has a reader of its own. If its frame is stopped before it is sent, nothing of it is sent. */
  #read(source: Task): void {
    const reading = { reader: new Cursor([source], true), task: new Task(source.frame, 'page') };
    this.#unfinished++;
    reading.task.whenDone(() => {
      this.#unfinished--;
      this.#news?.finish();
    });
    run(source.frame, readIfShort(reading.reader), (isWhole) => {
      if (isWhole) {
        this.#whole += reading.reader.assembly.markup;
        return this.#finish(reading);
      }
      this.#long.push(reading);
      this.#news?.finish();
    });
  }

  #finish({ reader, task }: Reading): void {
    for (const inner of reader.patches ?? []) this.#read(inner);
    task.finish();
  }

  /**
   * Makes a task that gives every patch finished by the time the page's reader arrives, and then the next such task.
   */
  next(): Task {
    const task = new Task(this.frame, 'page');
    task.onArrival = () => task.finish(this.#batch());
    return task;
  }

  #batch(): Segment[] {
    const batch = this.#whole;
    this.#whole = '';
    // The script knows that a patch is complete only when another follows it. So each batch ends with an empty patch.
    if (batch)
      return [
        batch.slice(0, -END_OF_PATCH.length) + marker(LAST),
        END_OF_PATCH,
        ...patch(LAST, []),
        this.next(),
      ];
    const long = this.#long.shift();
    if (long) return long.task.isDone ? [this.next()] : this.#stretchOf(long);
    if (this.#unfinished === 0) return [];
    this.#news = new Task(this.frame, 'page');
    return [this.#news, this.next()];
  }

  /** Gives what is ready of a long patch, and a task for the rest. If the patch is stopped, its elements are still closed. */
  #stretchOf(reading: Reading): Segment[] {
    const awaited = reading.reader.advance();
    const { assembly } = reading.reader;
    const { markup } = assembly;
    assembly.markup = '';
    if (!awaited) {
      this.#whole = markup + this.#whole;
      this.#finish(reading);
      return this.#batch();
    }
    const [wait, rest] = [new Task(this.frame, 'page'), new Task(this.frame, 'page')];
    wait.onDemand = () => awaited.demand();
    awaited.whenDone(() => wait.finish());
    rest.onArrival = () => rest.finish(this.#stretchOf(reading));
    return markup ? [markup, wait, rest] : [wait, rest];
  }
}
