// Sends content out of order. A marker is written where the content belongs. The content follows at the end of `body`,
// in a `template` that names the marker. That template is called a patch.

import { PATCH_SCRIPT } from '../../../generated/patch-script.js';
import { escapeValue } from '../core/values/escape.js';
import type { Segment } from '../core/values/parts.js';
import { Cursor } from '../stream/cursor.js';
import type { Frame } from '../stream/frame.js';
import { readAll, run } from '../stream/routine.js';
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

/** Sends the patches of one `body`, in the order in which they are finished. */
class Patches {
  #whole = '';
  #unfinished = 0;
  /** What the page's reader is waiting for, while there is nothing to send. */
  #news: Task | undefined;

  constructor(
    private readonly frame: Frame,
    tasks: Task[],
  ) {
    for (const task of tasks) this.#read(task);
  }

  /** Each patch has a reader of its own. If its frame is stopped, nothing of it is sent. */
  #read(task: Task): void {
    const reading = new Task(task.frame, 'page');
    this.#unfinished++;
    reading.whenDone(() => {
      this.#unfinished--;
      this.#news?.finish();
    });
    const reader = new Cursor([task], true);
    run(task.frame, readAll(reader), (markup) => {
      this.#whole += markup;
      for (const inner of reader.patches ?? []) this.#read(inner);
      reading.finish();
    });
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
    const batch = this.#whole.slice(0, -END_OF_PATCH.length);
    this.#whole = '';
    // The script knows that a patch is complete only when another follows it. So each batch ends with an empty patch.
    if (batch) return [batch, marker(LAST), END_OF_PATCH, ...patch(LAST, []), this.next()];
    if (this.#unfinished === 0) return [];
    this.#news = new Task(this.frame, 'page');
    return [this.#news, this.next()];
  }
}
