import { readFileSync } from 'node:fs';
import { expectPath, readError } from '../../markup/files/read-error.js';
import { Css } from '../../runtime/core/languages/css.js';
import { expectOptions } from '../../runtime/core/values/errors.js';
import { unsafeHtml, unsafeJs } from '../../runtime/html/unsafe.js';
import type { SafeHtml } from '../../runtime/types/safe-html.js';
import type { SafeCss, SafeJs } from '../../runtime/types/trusted.js';

interface Included {
  html: SafeHtml;
  js: SafeJs;
  css: SafeCss;
}

const TRUST: { [As in keyof Included]: (text: string) => Included[As] } = {
  html: unsafeHtml,
  js: unsafeJs,
  css: (text) => new Css('SafeCss', text, [text]),
};

/** UTF-8, unless a byte order mark says UTF-16. The decoder drops the mark. */
function decode(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  if (text.includes('\0')) throw new Error('it holds NUL bytes, so it is binary or not UTF-8');
  return text;
}

/**
 * A file of your own as `SafeHtml`, or with `as` as what `script` or `style` takes. Its content is taken on trust, so
 * never let a user choose the path or write the file. It is read now; `() => includeFile(path)` reads at each render.
 */
export function includeFile<As extends keyof Included = 'html'>(
  path: string | URL,
  options: { as?: As } = {},
): Included[NoInfer<As>] {
  expectPath('includeFile()', path);
  expectOptions('includeFile()', options, ['as']);
  const as = options.as ?? ('html' as As);
  if (!Object.hasOwn(TRUST, as))
    throw new TypeError(`includeFile() option "as" takes 'html', 'js' or 'css', but got ${String(as)}`);
  try {
    return TRUST[as](decode(readFileSync(path)));
  } catch (cause) {
    throw readError('includeFile()', path, cause);
  }
}
