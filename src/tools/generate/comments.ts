// Doc comments. Prose from a manifest enters the output only through this file.

import type { Named } from './manifest.js';

/** What is not text, or would reorder the code around it on screen. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\ufeff]/gu;

/**
 * Prose that can neither end its comment nor instruct a tool. Compilers and bundlers look for `@jsx`, `@internal`,
 * `#__PURE__` and their kind anywhere in a comment, and Markdown has no escape inside a code span, so those signs become full-width.
 */
const inert = (text: string): string =>
  text
    .replace(/\r\n?|[\x85\u2028\u2029]/g, '\n')
    .replace(UNPRINTABLE, '\ufffd')
    .replaceAll('*/', '*\\/')
    .replaceAll('@', '＠')
    .replace(/#(?=__| ?source)/g, '＃');

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

const MAX_CODE_SPAN = 200;

export function codeSpan(text: string): string {
  const line = oneLine(text);
  const short = line.length > MAX_CODE_SPAN ? `${line.slice(0, MAX_CODE_SPAN)}…` : line;
  return short.includes('`') ? `\`\` ${short} \`\`` : `\`${short}\``;
}

/** A list of slots or events; nothing if there are none. */
export function listOf(heading: string, parts: readonly Named[]): string | undefined {
  const items = parts.map(({ name, description, deprecated }) => {
    const label = (name ? codeSpan(name) : '(unnamed)') + (deprecated === undefined ? '' : ' (deprecated)');
    return `- ${label}${description ? `: ${oneLine(description)}` : ''}`;
  });
  return items.length > 0 ? [`${heading}:`, ...items].join('\n') : undefined;
}

/** The lines of a comment. `directive` is ours, and stands on the last line, where the compiler looks for it. */
export function docComment(
  paragraphs: readonly (string | undefined)[],
  deprecated: string | undefined,
  directive?: string,
): string[] {
  const prose = inert(paragraphs.filter(Boolean).join('\n\n'));
  const tag = deprecated === undefined ? '' : `@deprecated ${inert(deprecated)}`;
  const lines = [prose, tag]
    .filter(Boolean)
    .flatMap((text) => text.split('\n').map((line) => line.trimEnd()));
  if (!directive && lines.length < 2) return lines.map((line) => `/** ${line} */`);
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), directive ? ` * ${directive} */` : ' */'];
}
