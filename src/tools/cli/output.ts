// The one place where the commands print. Text from users' files may hold characters that command a terminal, or hide text on it.

import { fstatSync, writeFileSync } from 'node:fs';
import { unicodeEscape } from '../../runtime/core/languages/unicode-escape.js';
import { attempt } from '../../runtime/core/values/errors.js';

const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const printable = (line: string): string => line.replace(UNPRINTABLE, unicodeEscape);

/** The codes that switch each on. */
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export type Style = keyof typeof STYLES;

interface Styled {
  readonly style: Style;
  readonly text: string;
}

/** One line, whatever it holds. */
export type Line = string | readonly (string | Styled)[];

export const styled = (style: Style, text: string): Styled => ({ style, text });

/** Node's stream for a file takes no notice if a full disk cuts a write short. */
function send(stream: NodeJS.WriteStream, text: string): void {
  if (stream !== process.stdout || !attempt(() => fstatSync(1).isFile())) stream.write(text);
  else
    try {
      writeFileSync(1, text);
    } catch (error) {
      stream.emit('error', error);
    }
}

/** The lines as `stream` should get them. */
export function textFor(stream: NodeJS.WriteStream, lines: readonly Line[]): string {
  // This heeds NO_COLOR.
  const hasColour = stream.isTTY && stream.hasColors();
  const written = (part: string | Styled): string =>
    typeof part === 'string'
      ? printable(part)
      : hasColour
        ? `\x1b[${STYLES[part.style]}m${printable(part.text)}\x1b[0m`
        : printable(part.text);
  return lines.map((line) => `${[line].flat().map(written).join('')}\n`).join('');
}

const writeLines = (stream: NodeJS.WriteStream, lines: readonly Line[]): void =>
  send(stream, textFor(stream, lines));

/** Prints a message for a person. */
export const say = (...lines: Line[]): void => writeLines(process.stderr, lines);

/** The same for a result. */
export const print = (...lines: Line[]): void => writeLines(process.stdout, lines);

/** The escapes mean the same in JSON. */
export const printJson = (value: unknown): void =>
  writeLines(process.stdout, JSON.stringify(value, null, 2).split('\n'));

/** A line on the terminal that says how far a run has come, once that has taken a second. */
export class Progress {
  readonly #started = Date.now();
  #done = 0;
  #isShown = false;

  constructor(private readonly total: number) {}

  show(name: string): void {
    this.#done++;
    this.#isShown = process.stderr.isTTY && Date.now() - this.#started > 1000;
    if (this.#isShown)
      process.stderr.write(
        printable(`${this.#done} of ${this.total}: ${name}`).slice(0, (process.stderr.columns || 80) - 1),
      );
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
  }
}

/** For code or text of our own making. That has nothing to escape, so what is printed is what a file would get. */
export const printText = (text: string): void => send(process.stdout, text.replace(/[^\t\n]+/g, printable));

/** A line for a program that knows no escapes. Unless a terminal shows it, tabs and marks of direction stay as they are. */
export function printForProgram(line: string): void {
  if (process.stdout.isTTY) print(line);
  else send(process.stdout, `${line.replace(/[^\t\p{Bidi_Control}]+/gu, printable)}\n`);
}
