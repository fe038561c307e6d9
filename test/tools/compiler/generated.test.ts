import fc from 'fast-check';
import { expect, it } from 'vitest';
import { moduleOf, views } from './programs.js';
import { compiled, load, observe } from './run.js';
import { ATTRIBUTES, CHILDREN, context, LISTS, OTHERS } from './values.js';

const PROGRAMS = Number(process.env.PROGRAMS ?? 300);
const FILLINGS = 8;

/** Runs `view` with the values that `shift` chooses. */
function observeWith(view, shift) {
  return observe((log) => {
    const from = (makers) => (index) => log(makers[(index + shift) % makers.length], index)(log);
    return view({ c: from(CHILDREN), v: from(ATTRIBUTES), o: from(OTHERS), l: from(LISTS), context });
  });
}

it('gives generated views the same bytes, errors and side effects', async () => {
  let [changed, built] = [0, 0];
  const agrees = async (view) => {
    const source = moduleOf(view);
    const code = compiled(source);
    if (code.includes('tagwright/compiled')) changed++;
    const [plain, fast] = [load(source), load(code)];
    for (let filling = 0; filling < FILLINGS; filling++) {
      const expected = await observeWith(plain, filling * 7);
      expect(await observeWith(fast, filling * 7)).toEqual(expected);
      if (expected.includes('built')) built++;
    }
  };
  await fc.assert(fc.asyncProperty(views, agrees), { seed: 1, numRuns: PROGRAMS });
  expect(changed / PROGRAMS).toBeGreaterThan(0.75);
  expect(built / PROGRAMS / FILLINGS).toBeGreaterThan(0.5);
});

const NAMES =
  `id class style href src srcset srcdoc to rel sandbox disabled hidden draggable aria-hidden data-x onclick x-data
  hx-get hx-vals hx-swap-oob download`.split(/\s+/);

it.each([
  ...NAMES.flatMap((name) => [`a({ "${name}": c(), lang: "en" }, "x")`, `<input ${name}={c()} />`]),
  ...['p(c())', 'p(c(), "x")', 'p("x", c())', 'div(p(c()), c())', '<p>{c()}</p>', 'g("x", c())'],
  ...['p({}, 0, c())', 'p(p(), 0, c())', 'p("item", 0, c())'],
  ...[
    'p(`<${c()}`)',
    'p({ title: `<${c()}` })',
    'a({ href: `${c()}` })',
    'a({ href: c(), download: true })',
    'a({ href: "data:text/csv,x", download: c() })',
    'a({ href: "data:text/csv,x", download: true }, c())',
    'p([0].map(() => li(c())))',
  ],
])('gives %s the same for every kind of value', async (view) => {
  const code = compiled(moduleOf(view));
  expect(code.includes('tagwright/compiled') || view.includes('download')).toBe(true);
  const [plain, fast] = [load(moduleOf(view)), load(code)];
  for (const make of new Set([...CHILDREN, ...ATTRIBUTES, ...OTHERS])) {
    const run = (loaded) => observe((log) => loaded({ c: () => make(log) }));
    expect(await run(fast), String(make)).toEqual(await run(plain));
  }
});
