import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { Writings } from '../../../src/tools/vite/writings.js';
import { moduleOf, views } from '../compiler/programs.js';
import { load, observe } from '../compiler/run.js';
import { ATTRIBUTES, CHILDREN, context, LISTS, OTHERS } from '../compiler/values.js';

const writings = new Writings();
afterAll(() => writings.close());

const marked = (source) => writings.mark(source, { filename: 'view.tsx', jsxImportSource: 'tagwright' }).code;

const observeWith = (view, shift) =>
  observe((log) => {
    const from = (makers) => (index) => log(makers[(index + shift) % makers.length], index)(log);
    return view({ c: from(CHILDREN), v: from(ATTRIBUTES), o: from(OTHERS), l: from(LISTS), context });
  });

it('leaves generated views with the same bytes, errors and side effects', async () => {
  let noted = 0;
  const agrees = async (view) => {
    const [plain, noting] = [load(moduleOf(view)), load(marked(moduleOf(view)))];
    for (const shift of [0, 7, 14])
      expect(await observeWith(noting, shift)).toEqual(await observeWith(plain, shift));
    if (writings.all.length > 0) noted++;
  };
  await fc.assert(fc.asyncProperty(views, agrees), { seed: 2, numRuns: 150 });
  expect(noted).toBeGreaterThan(100);
});

it('keeps all that an open response has written, and little once it is closed', () => {
  const list = load(
    marked('export default (length) => Array.from({ length }, (_, index) => <li>{index}</li>);'),
  );
  const since = writings.hold();
  list(5000);
  expect(writings.all).toHaveLength(5000);
  writings.release(since);
  expect(writings.all).toHaveLength(100);
});
