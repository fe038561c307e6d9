// The one place where the commands print. Text from users' files may hold characters that command a terminal, or hide text on it.

import { unicodeEscape } from '../../runtime/core/languages/unicode-escape.js';

const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const printable = (line: string): string => line.replace(UNPRINTABLE, unicodeEscape);

const linesOf = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join('');

/** Prints a message for a person. Each argument is one line, whatever it holds. */
export const say = (...lines: string[]): boolean => process.stderr.write(linesOf(lines));

/** The same for a result. */
export const print = (...lines: string[]): boolean => process.stdout.write(linesOf(lines));

/** The escapes mean the same in JSON. */
export const printJson = (value: unknown): boolean =>
  process.stdout.write(linesOf(JSON.stringify(value, null, 2).split('\n')));

/** For code or text of our own making, in which users' text stands only in literals. */
export const printText = (text: string): boolean =>
  process.stdout.write(text.replace(UNPRINTABLE, (sign) => (sign === '\n' ? sign : unicodeEscape(sign))));
