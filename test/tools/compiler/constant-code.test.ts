import { expect, it } from 'vitest';
import { compiled, load, observe } from './run.js';

const moduleOf = (view) => `import { css, div, js, json, p, script, style, unsafeJs } from 'tagwright';
import { svg, use } from 'tagwright/svg';
const SHEET = 'a { &:hover { content: "</style>" } }', CODE = unsafeJs('1 < 2'), DATA = { a: 1 };
let changing = 'a{}';
export default (x) => { DATA.a++; changing += 'b{}'; return ${view}; };`;

const VIEWS = {
  'is made once': [
    '<style>{SHEET}</style>',
    'style(SHEET, css`b { top: ${1}px }`)',
    '<script type="module">{CODE}</script>',
    'script(js`f(${json({ a: ["<"] })}, ${SHEET})`)',
  ],
  'is made each time': [
    'style(changing)',
    'script(json(DATA))',
    '<script nonce={x}>{CODE}</script>',
    'script(js`f(${x})`)',
  ],
  'holds such code, an svg or a choice of styles': [
    '<div><style>{SHEET}</style>{x}<script>{js`a < b`}</script></div>',
    '<><script>{CODE}</script></>',
    'p({ onclick: js`f(${"a"})`, "hx-vals": json({ a: \'"\' }), style: css`top:0` }, x)',
    'svg(script(CODE))',
    'script(js`"${1}"`)',
    '<svg class={x}><use href={`#${x}`} /><g>{x}</g></svg>',
    'svg({ id: "a" }, use({ href: "#a" }, x))',
    '<math><mi>{x}</mi></math>',
    '<p style={{ top: x ? 0 : "1px;", color: null, fontSize: x === "b" ? "" : "1em" }} {...{}} />',
    'p({ style: { top: x ? "" : false } })',
    'p({ style: { top: x && 1, left: x ? true : 1 } })',
  ],
};

it.each(Object.values(VIEWS).flat())('%s gives the same, also the second time', async (view) => {
  const [plain, fast] = [load(moduleOf(view)), load(compiled(moduleOf(view)))];
  const script = load(moduleOf('script(CODE)'))();
  for (const x of ['<', 0, 'b', () => 'later', script, Promise.resolve('a')])
    expect(await observe(() => fast(x))).toEqual(await observe(() => plain(x)));
});

it.each(['is made once', 'is made each time'])('an element with constant code %s', (kind) => {
  for (const view of VIEWS[kind]) {
    const fast = load(compiled(moduleOf(view)));
    expect(new Set(['a', 'a'].map(fast)).size === 1, view).toBe(kind === 'is made once');
  }
});

it('writes an icon and a choice of styles ahead', () => {
  expect(compiled(moduleOf('<svg class="a"><use href={x} /></svg>'))).toContain('<svg class=\\"a\\"><use');
  expect(compiled(moduleOf('<p style={{ top: x ? 0 : "1px", left: 0 }} />'))).toContain(
    '"top:0;left:0":"top:1px;left:0"',
  );
});
