import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { attribute, base, manifestOf, tag, useGenerate } from '../../support/manifests.js';

const generate = useGenerate();
const MANIFEST = manifestOf(tag('x-a', [attribute('size', "'é'")]));
const JSON_TEXT = JSON.stringify(MANIFEST);
const CODE = (await generate({ 'manifest.json': MANIFEST })).read();

describe('the source', () => {
  it.each([
    ['@a/b', { customElements: 'dist/m.json', exports: { '.': './index.js' } }, 'dist/m.json'],
    ['@a/b', { exports: { './custom-elements.json': { default: './dist/m.json' } } }, 'dist/m.json'],
    ['@a/b', { exports: { '.': { customElements: './m.json' } } }, 'm.json'],
    ['@a/b', {}, 'custom-elements.json'],
    ['@a/b/dist/m.json', {}, 'dist/m.json'],
    ['./node_modules/@a/b', { customElements: 'm.json' }, 'm.json'],
  ])('%s with %j gives the same module as its file', async (source, about, path) => {
    const files = { 'node_modules/@a/b/package.json': about, [`node_modules/@a/b/${path}`]: MANIFEST };
    expect((await generate(files, `${source} --out new/tags.ts`)).read('new/tags.ts')).toBe(CODE);
  });

  it.each(['utf8', 'utf16le'])('may be %s with a byte order mark', async (encoding) => {
    expect((await generate({ 'manifest.json': Buffer.from(`\ufeff${JSON_TEXT}`, encoding) })).read()).toBe(
      CODE,
    );
  });

  it.each([
    ['absent.json', 'absent.json: there is no such file, and no such package is installed'],
    ['./absent.json', './absent.json: there is no such file'],
    ['node_modules', 'it is a folder without a package.json'],
    ['plain', 'plain: its package.json names no manifest'],
    ['outside', "its manifest, '../../manifest.json', is not a file of the package"],
  ])('%s is refused', async (source, cause) => {
    const files = {
      'manifest.json': MANIFEST,
      'node_modules/plain/package.json': {},
      'node_modules/outside/package.json': { customElements: '../../manifest.json' },
    };
    expect(await generate(files, `${source} --out tags.ts`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  });

  const huge = (path) => {
    writeFileSync(path, '');
    truncateSync(path, 32_000_001);
  };

  const multiplied = manifestOf(
    base('Base', { attributes: [attribute('a', 'string', { description: 'a'.repeat(1e6) })] }),
    ...Array.from({ length: 40 }, (_, index) => tag(`x-${index}`, [], { superclass: { name: 'Base' } })),
  );

  it.each([
    ['with all that its tags inherit, it is larger', multiplied],
    ['it is empty', ''],
    ['it is not JSON', '{"modules": \x1b[0m'],
    ['it is not valid UTF-8', Buffer.from(JSON_TEXT, 'latin1')],
    ['it is larger than the limit of 32 MB', huge],
    ['its content is not an object', '['.repeat(100_000) + ']'.repeat(100_000)],
    ['it has no "modules"', { name: 'a' }],
    ['it has "tags" in place of "modules"', { tags: [] }],
    ['modules is not an array', { modules: {} }],
    ['modules[0].declarations[0].attributes[0] is not an object', manifestOf(tag('x-a', ['size']))],
    ['attributes[0].type.text is not a string', manifestOf(tag('x-a', [attribute('size', 1)]))],
    ['found no custom element', { modules: [] }],
  ])('fails, and leaves the old module: %s', async (cause, content) => {
    const files = { 'manifest.json': content, 'tags.ts': 'old' };
    const { status, stderr, read } = await generate(files, 'manifest.json --out tags.ts --force');
    expect([status, read()]).toEqual([1, 'old']);
    expect(stderr).toContain(cause);
    expect(stderr).toMatch(/^tagwright \P{Cc}*manifest\.json\P{Cc}*\n$/u);
  });
});

describe('the output', () => {
  it.each([
    ['', 'old', 1, 'old', 'it exists. Use --force'],
    ['--force', 'old', 0, CODE, 'Wrote 1 tag'],
    ['--check', 'old', 1, 'old', 'tags.ts is out of date'],
    ['--check', CODE, 0, CODE, 'tags.ts is up to date'],
  ])('with "%s" (%#)', async (flag, before, status, after, message) => {
    const files = { 'manifest.json': MANIFEST, 'tags.ts': before };
    const result = await generate(files, `manifest.json --out tags.ts ${flag}`);
    expect([result.status, result.read(), result.stderr]).toEqual([
      status,
      after,
      expect.stringContaining(message),
    ]);
  });

  it('is up to date in a checkout with CRLF', async () => {
    const files = { 'manifest.json': MANIFEST, 'tags.ts': CODE.replaceAll('\n', '\r\n') };
    expect((await generate(files, 'manifest.json --out tags.ts --check')).status).toBe(0);
  });

  it.each([
    ['link.ts --force', 'it is the manifest'],
    ['folder.ts --force', 'cannot write folder.ts: it is a folder'],
    ['absent.ts --check', 'cannot read absent.ts: there is no such file'],
  ])('cannot be %s', async (out, cause) => {
    const link = (path) => symlinkSync('manifest.json', path);
    const files = { 'manifest.json': MANIFEST, 'link.ts': link, 'folder.ts/a': '' };
    const { status, stderr, read } = await generate(files, `manifest.json --out ${out}`);
    expect([status, stderr, read('manifest.json')]).toEqual([1, expect.stringContaining(cause), JSON_TEXT]);
  });
});

it.each([
  ['--out a.ts', 'needs one manifest or package'],
  ['a b --out a.ts', 'needs one manifest or package'],
  ['a', 'needs --out'],
  ['a.json --out a.json --force', '--out takes a TypeScript module'],
  ['a --out a.d.ts', '--out takes a TypeScript module'],
  ['a --out a.ts --check --force', 'takes no --force'],
  ['a --out-dir b', 'generate has no option --out-dir'],
])('"%s" is wrong usage', async (args, message) => {
  expect(await generate({}, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
