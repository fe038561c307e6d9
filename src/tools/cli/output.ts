// The one place where the commands print. Text from users' files may hold characters that command a terminal, or hide text on it.

import { unicodeEscape } from '../../runtime/core/languages/unicode-escape.js';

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
type Line = string | readonly (string | Styled)[];

export const styled = (style: Style, text: string): Styled => ({ style, text });

function writeLines(stream: NodeJS.WriteStream, lines: readonly Line[]): void {
  // This heeds NO_COLOR.
  const hasColour = stream.isTTY && stream.hasColors();
  const written = (part: string | Styled): string =>
    typeof part === 'string'
      ? printable(part)
      : hasColour
        ? `\x1b[${STYLES[part.style]}m${printable(part.text)}\x1b[0m`
        : printable(part.text);
  stream.write(lines.map((line) => `${[line].flat().map(written).join('')}\n`).join(''));
}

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

/** For code or text of our own making, in which users' text stands only in literals. */
export const printText = (text: string): boolean =>
  process.stdout.write(text.replace(UNPRINTABLE, (sign) => (sign === '\n' ? sign : unicodeEscape(sign))));
