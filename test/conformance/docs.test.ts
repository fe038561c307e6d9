// Every `ts` block of the manual compiles, fails where it says `// error:`, and prints the `html` block that follows it.
// A block that names a file of `examples/` is that file, which is checked with the source.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { errors } from '../support/editor.js';
import { ROOT } from '../support/project.js';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

const blocks = pages.flatMap((page) => {
  // Its blocks import each other, so tutorial.test.ts runs them together.
  if (page === 'docs/tutorial.md') return [];
  const text = readFileSync(join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```tsx?\n((?:(?!```).*\n)*)```\n(?:\n```html\n((?:(?!```).*\n)*)```)?/gm)].map(
    (match) => ({
      name: `${page}:${text.slice(0, match.index).split('\n').length}`,
      code: match[1],
      output: match[2],
    }),
  );
});

describe.each(blocks)('$name', ({ name, code, output }) => {
  const [heading, example] = /^\/\/ (examples\/.*)\n/.exec(code) ?? [];
  if (example) {
    it('is the example that it names', () =>
      expect(code).toBe(heading + readFileSync(join(ROOT, example), 'utf8')));
    return;
  }

  it('compiles, apart from the errors that it shows', () => {
    const shown = code.split('\n').flatMap((text, index) => {
      const [, reason] = /^\/\/ error: (.*)/.exec(text) ?? [];
      return reason ? [{ line: index - 1, message: expect.stringContaining(reason) }] : [];
    });
    expect(errors(code)).toMatchObject(shown);
  });

  if (output === undefined) return;

  it('prints what it shows, apart from line breaks between tags', async () => {
    const file = join(ROOT, 'out/docs', `${name.replace(/\W/g, '-')}.tsx`);
    mkdirSync(join(file, '..'), { recursive: true });
    writeFileSync(file, code);
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await import(file);
    const printed = log.mock.calls.map((args) => args.join(' ')).join('\n');
    log.mockRestore();
    const unwrapped = (markup) => markup.trim().replace(/>\n\s*</g, '><');
    expect(unwrapped(printed)).toBe(unwrapped(output));
  });
});

it('has no link to a missing page or heading', () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...pages, 'CHANGELOG.md'].flatMap((page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const file = path ? join(ROOT, page, '..', path) : join(ROOT, page);
        return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
