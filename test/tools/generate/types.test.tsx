// From the types of a manifest to those of the tags, and to what the tags write.

import { join } from 'node:path';
import { js, render } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { SourceChecker } from '../../../src/tools/check/source/check-source.js';
import { Project } from '../../../src/tools/source/project.js';
import { parseSource } from '../../../src/tools/source/source.js';
import { attribute, manifestOf, tag, typesIn, useGenerate } from '../../support/manifests.js';
import { ROOT } from '../../support/project.js';
import { LIBRARY } from './library.js';

const generate = useGenerate();
const generateOne = (...attributes) => generate({ 'manifest.json': manifestOf(tag('a-b', attributes)) });

const TEXT = 'string | number | SafeJs | ContextText';
const OR_TEXT = '(string & {}) | SafeJs | ContextText';
const NUMBER = 'number | `${number}`';

describe('a type', () => {
  it.each([
    ['string | null', TEXT],
    ['String', TEXT],
    ['?boolean', 'boolean'],
    ['string=', TEXT],
    ['number | undefined', NUMBER],
    ['true | false', 'boolean'],
    ["\n  | 'a' // first\n  | (\"b\" /* | 'c' */ | (`d` | null))", "'a' | 'b' | 'd'"],
    ["'a|b' | 'it\\'s' | '\\u0061' | 'a'", `'a|b' | "it's" | 'a'`],
    ['-1 | 0x10 | 1.5', "-1 | '-1' | 16 | '16' | 1.5 | '1.5'"],
    ["'auto' | number | boolean", `'auto' | ${NUMBER} | boolean`],
    ["'a' | (string & {})", `'a' | ${OR_TEXT}`],
  ])('%j is kept', async (text, type) => {
    const { read, stderr } = await generateOne(attribute('size', text));
    expect(typesIn(read())).toEqual({ size: type });
    expect(stderr).toBe(
      'Wrote 1 tag with 1 attribute to tags.ts. 0 attributes had no primitive or literal type, and became strings.\n',
    );
  });

  it.each([
    ['Size', TEXT],
    ['string[]', TEXT],
    ["() => 'a' | 'b'", TEXT],
    ['undefined', TEXT],
    ['1e999', TEXT],
    ["'a' |", TEXT],
    ["'a'; run()", TEXT],
    [undefined, TEXT],
    ["'a' | boolean | Date", `'a' | boolean | ${OR_TEXT}`],
  ])('%j becomes a string, and is counted', async (text, type) => {
    const { read, stderr } = await generateOne(attribute('size', text));
    expect(typesIn(read())).toEqual({ size: type });
    expect(stderr).toContain('1 attribute had no primitive or literal type, and became a string.');
  });

  it('comes from a resolved alias, or else from the default', async () => {
    const { read } = await generateOne(
      attribute('a', 'Size', { parsedType: { text: "'s' | 'm'" } }),
      attribute('b', undefined, { default: 'Infinity' }),
      attribute('c', undefined, { default: false }),
    );
    expect(typesIn(read())).toEqual({ a: "'s' | 'm'", b: NUMBER, c: 'boolean' });
  });

  it('may be a long union, and may nest without end', async () => {
    const icons = Array.from({ length: 500 }, (_, index) => `'icon-${index}'`).join(' | ');
    const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;
    const { read } = await generateOne(
      attribute('a', icons),
      attribute('b', nested(499)),
      attribute('c', nested(200_000)),
      attribute('d', '['.repeat(1000)),
    );
    expect(typesIn(read())).toEqual({ a: icons, b: "1 | '1'", c: TEXT, d: TEXT });
  });

  it('loses a keyword that a safety rule refuses, with a report', async () => {
    const { read, stderr } = await generateOne(attribute('action', "'save' | 'javascript:save()'"));
    expect(typesIn(read())).toEqual({ action: "'save'" });
    expect(stderr).toContain("'a-b': 'action' cannot be 'javascript:save()', which a safety rule refuses");
  });

  it('is that of the global attribute in any letter case', async () => {
    const { read } = await generateOne(attribute('tabIndex', 'number'), attribute('onClick', 'string'));
    expect(typesIn(read())).toEqual({
      tabindex: "GlobalAttributes['tabindex']",
      onclick: "GlobalAttributes['onclick']",
    });
  });
});

describe('the library of the type cases', () => {
  it('is what the command writes (`vitest --update` renews it)', async () => {
    const { read } = await generate({ 'manifest.json': LIBRARY });
    await expect(read()).toMatchFileSnapshot('../../types/cases/library.ts');
  });

  it('writes every attribute, in a call and in JSX', async () => {
    const { uiOdd } = await import('../../types/cases/library.js');
    const given = { Key: 'a', Children: 'b', __Proto__: 'c', animated: 'false', onboarding: js`d` };
    const markup = '<ui-odd Key="a" Children="b" __Proto__="c" animated="false" onboarding="d">e</ui-odd>';
    expect([render(uiOdd(given, 'e')), render(<ui-odd {...given}>e</ui-odd>)]).toEqual([markup, markup]);
  });

  it('is followed by the checker', () => {
    const view =
      "import { ul } from 'tagwright'; import { uiButton } from './library.js'; export const v = ul(uiButton({ pill: true }));";
    const source = parseSource(join(ROOT, 'test/types/cases/view.ts'), view);
    expect(new SourceChecker(new Project(), ruleOptionsOf('check()', {})).check(source)).toMatchObject([
      { message: expect.stringContaining('<ui-button>') },
    ]);
  });
});
