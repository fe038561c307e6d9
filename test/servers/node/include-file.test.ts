import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { br, div, render, script, style } from 'tagwright';
import { includeFile } from 'tagwright/node';
import { describe, expect, it } from 'vitest';
import { structureOf } from '../../support/dom.js';
import { useScratchFile } from '../../support/files.js';

const { folder, file } = useScratchFile();

describe('includeFile', () => {
  it.each([
    ['UTF-8', '<b>é€</b>'],
    ['UTF-8 with a byte order mark', '\ufeff<b>é€</b>'],
    ['UTF-16LE', Buffer.from('\ufeff<b>é€</b>', 'utf16le')],
    ['UTF-16BE', Buffer.from('\ufeff<b>é€</b>', 'utf16le').swap16()],
  ])('reads %s', (_, content) => {
    expect(render(div(includeFile(pathToFileURL(file(content)))))).toBe('<div><b>é€</b></div>');
  });

  it('reads at the call, or in a function at each render', () => {
    const path = file('a');
    const page = div(includeFile(path), () => includeFile(path));
    file('b');
    expect(render(page)).toBe('<div>ab</div>');
  });

  it('gives code that cannot end its element', () => {
    const path = file('"</script></style><hr>"');
    expect(
      structureOf(
        render([script(includeFile(path, { as: 'js' })), style(includeFile(path, { as: 'css' })), br()]),
      ),
    ).toEqual(['body>script[]', 'body>style[]', 'body>br[]']);
  });

  it.each([
    [() => join(folder, 'missing'), 'there is no such file'],
    [() => folder, 'it is a folder'],
    [() => file(Buffer.from('é', 'latin1')), 'it is not valid UTF-8'],
    [() => file(Buffer.from('ab', 'utf16le')), 'it holds NUL bytes'],
  ])('names the path and the cause: %#', (makePath, cause) => {
    const path = makePath();
    expect(() => includeFile(path)).toThrow(`includeFile() cannot read ${path}: ${cause}`);
  });

  it('refuses a wrong argument', () => {
    expect(() => includeFile(0)).toThrow('takes a path or a file URL, but got a number');
    expect(() => includeFile('a', { as: 'constructor' })).toThrow(`takes 'html', 'js' or 'css'`);
  });
});
