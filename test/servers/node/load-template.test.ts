import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { loadTemplate } from 'tagwright/node';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../../support/files.js';

const { folder, file } = useScratchFile();

const page = (charset, text) =>
  `<!DOCTYPE html><html><head>${charset && `<meta charset="${charset}">`}</head><body><p>${text}\n</p></body></html>`;
const bytes = (text) => Buffer.from(text, 'latin1');
const TEXT = '€ “é”';

describe('loadTemplate', () => {
  it.each([
    ['UTF-8', page('utf-8', TEXT)],
    ['UTF-8 with a byte order mark, which wins', `\ufeff${page('windows-1252', TEXT)}`],
    ['UTF-16LE', Buffer.from(`\ufeff${page('utf-16', TEXT)}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${page('utf-16', TEXT)}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(page('utf-16', TEXT), 'utf16le')],
    ['windows-1252', bytes(page('iso-8859-1', '\x80 \x93\xe9\x94'))],
    [
      'CRLF and capitals',
      page('utf-8', TEXT)
        .replace(/<\/?\w+/g, (tag) => tag.toUpperCase())
        .replace('\n', '\r\n'),
    ],
  ])('reads %s', async (_, content) => {
    expect(String(await loadTemplate(file(content)))).toBe(page('utf-8', TEXT));
  });

  it('without a declaration reads valid UTF-8 as that, and anything else as windows-1252', async () => {
    for (const content of [page('', TEXT), bytes(page('', '\x80 \x93\xe9\x94'))])
      expect(String(await loadTemplate(file(content)))).toBe(page('', TEXT));
  });

  it('takes a chance pair of legacy bytes for what it is', async () => {
    expect((await loadTemplate(file(bytes('\x84Gr\xfc\xdf\x93')))).text).toBe('„Grüß“');
  });

  it('reads Shift_JIS, and corrects an old-style declaration', async () => {
    const tree = await loadTemplate(
      file(
        bytes(
          '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS"><p>\x93\xfa\x96\x7b</p>',
        ),
      ),
    );
    expect(String(tree)).toBe(
      '<meta http-equiv="Content-Type" content="text/html; charset=utf-8"><p>日本</p>',
    );
  });

  it.each([
    [() => join(folder, 'missing'), 'there is no such file'],
    [() => folder, 'it is a folder'],
    [
      () => file(bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')),
      'it holds NUL or other control bytes, so it is binary',
    ],
    ...['caf\xc3\xa9\r\n\r\n\x92', '\xc3\xa9\n\n\x92\x92\x92', '\xe6\x97\xa5\r\r\xe6'].map((text) => [
      () => file(bytes(text)),
      'it declares no encoding and looks like UTF-8, but line 3 is not valid',
    ]),
    [() => file(bytes(page('utf-8', '\xef\xbf\xbd\n\n\xe9'))), 'it declares UTF-8, but line 3 is not valid'],
    [() => file(bytes(page('utf-8', '\n\xe9'))), 'it declares UTF-8, but line 2 is not valid'],
    [
      () => truncateSync(file(''), 32_000_001) ?? join(folder, 'file'),
      'it is larger than the limit of 32 MB',
    ],
  ])('names the path and the cause: %#', async (makePath, cause) => {
    const path = makePath();
    await expect(loadTemplate(path)).rejects.toThrow(`loadTemplate() cannot read ${path}: ${cause}`);
  });
});

it.each(['script', 'textarea', 'title'])('a late declaration inside %s is text', async (name) => {
  const late = `<!--${' '.repeat(1024)}--><${name}>"<meta charset="iso-8859-1">"</${name}>`;
  expect(String(await loadTemplate(file(`${late}<p>é</p>`)))).toContain('<p>é</p>');
  expect(String(await loadTemplate(file(bytes(`${late}<meta charset="koi8-r"><p>\xc1</p>`))))).toContain(
    '<p>а</p>',
  );
});
