// Hono runs components from the outside in, and holds a response until the page is whole.

import { describe, expect, it } from 'vitest';
import { HONO, KITA, useMigration } from './projects.js';

const { migrate, inView } = useMigration();

const notesOn = (parent, use = '<Parent when={x}><Hi /></Parent>', config = HONO) =>
  inView(config, use, `let user; const Hi = () => <b>{user.name}</b>; ${parent}\n`).notes;

it.each([
  'const Parent = ({ name, children }) => { user = name; return <>{children}</>; };',
  'const state = {}; const Parent = (props) => { state.user = props.name; return props.children; };',
  'const Parent = ({ c, children }) => { c.set("user", 1); return <p>{children}</p>; };',
  'const set = (name) => (user = name); const Parent = ({ children }) => { const old = set(1); return children; };',
  'import { store } from "./store"; const Parent = ({ children }) => store.run(1, () => children);',
  'import { login } from "kit"; async function Parent({ children }) { await login(); return children; }',
  'const As = ({ children }) => { user = 1; return children; }; const Parent = (props) => <p><As {...props} /></p>;',
])('lists the effect of %s', (parent) =>
  expect(notesOn(parent)).toEqual([expect.stringMatching(/^a.tsx:2 <Parent> has an effect \(line 1\)/)]),
);

it.each([
  'const Parent = ({ when, children }) => (when ? children : null);',
  'const Parent = (props) => <p>{props.when && props.children}</p>;',
  'function Parent(props) { const { when, children } = props; if (!when) return <b />; return <p>{children}</p>; }',
  'function Parent({ when, children }) { if (when) return children; }',
  'function Parent({ when, children }) { if (!when) throw new Error(); return children; }',
  'const Parent = ({ when, children }) => <ul>{when.map(() => <li>{children}</li>)}</ul>;',
  'const Parent = () => <p />;',
  'const If = ({ when, children }) => when && children; const Parent = ({ when, children }) => <If when={when}>{children}</If>;',
])('lists that %s may leave its children out', (parent) =>
  expect(notesOn(parent)).toEqual([expect.stringContaining('<Parent> may leave out its children')]),
);

it.each([
  'const Parent = ({ when, children }) => <p>{when && <b />}{children}</p>;',
  'const Parent = ({ when, children }) => (when ? <a>{children}</a> : <b>{children}</b>);',
  'const Parent = ({ when, ...rest }) => <p {...rest} />;',
  'const Parent = (props) => <p>{props.children && <b>{props.children}</b>}</p>;',
  'function Parent({ children }) { const names = []; names.push("a"); let n = 0; n++; console.log(n); const body = <i>{children}</i>; return <p>{body}</p>; }',
  'async function Parent({ children }) { const title = await fetch("/"); return <p title={title}>{children}</p>; }',
])('does not list %s', (parent) => expect(notesOn(parent)).toEqual([]));

const IF = 'const Parent = ({ when, children, other }) => (when ? children : other);';

it.each([
  ['<Parent><p>{x.name}</p></Parent>', HONO],
  ['<Parent>{() => <Hi />}</Parent>', HONO],
  ['<Parent><Hi /></Parent>', KITA],
])('does not list %s, where the order stays', (use, config) =>
  expect(notesOn(IF, use, config).filter((note) => note.includes('now run'))).toEqual([]),
);

it.each([
  ['<Parent other={<Hi />} />', 'its prop other'],
  ['<Parent>{x.map(() => <Hi />)}</Parent>', 'its children'],
  ['{ const hi = <Hi />; return x ? hi : null }', 'only if it was written'],
  ['{ const hi = <Hi />; return x.run(1, () => hi) }', 'only if it was written'],
  ['{ const hi = <Hi />; user = x; return hi }', 'before the statements that follow'],
  ['1, page = <Hi />', 'runs once'],
])('lists %s', (use, words) => expect(notesOn(IF, use)).toEqual([expect.stringContaining(words)]));

it('lists a layout with an effect', () =>
  expect(
    inView(
      HONO,
      'jsxRenderer(({ children }, c) => { c.set("a", 1); return children })',
      "import { jsxRenderer } from 'hono/jsx-renderer';\n",
    ).notes,
  ).toEqual([expect.stringContaining('This layout has an effect')]));

describe('waitForShell', () => {
  const HEAD =
    "import { Hono } from 'hono';\nimport { jsxRenderer } from 'hono/jsx-renderer';\nconst A = async () => <p />;\n";
  const moved = (code) =>
    /async \(\) => <p \/>;\n(.*?)\n(\ndeclare|$)/s.exec(
      migrate({ 'tsconfig.json': HONO, 'a.tsx': `${HEAD}${code}\n` }).after['a.tsx'],
    )[1];
  const [SETTINGS, WITH] = ['settings({ waitForShell: true })', 'withSettings({ waitForShell: true },'];

  it.each([
    [
      "export const app = new Hono(); // routes\napp.get('/', (c) => c.html(<A />));\napp.notFound((c) => c.html(<A />, 404));",
      `export const app = new Hono(); // routes\napp.use(${SETTINGS});\napp.get('/', (c) => respond(c, <A />));\napp.notFound((c) => respond(c, <A />, 404));`,
    ],
    [
      "export default new Hono()\n  .get('/', (c) => c.html(<A />));",
      `export default new Hono()\n  .use(${SETTINGS})\n  .get('/', (c) => respond(c, <A />));`,
    ],
    [
      'export const home = (c) => c.html(<A />, 404);',
      `export const home = (c) => respond(c, ${WITH} <A />), 404);`,
    ],
    ['new Hono().get((c) => c.html(<A />));', `new Hono().get((c) => respond(c, ${WITH} <A />)));`],
    ['export const home = (c) => c.html(<p>a</p>);', 'export const home = (c) => respond(c, <p>a</p>);'],
    [
      'const app = new Hono()\napp.use(jsxRenderer(({ children }) => children, { docType: false }))',
      `const app = new Hono()\napp.use(${SETTINGS})\napp.use(renderer(({ children }) => children))`,
    ],
    [
      'export default jsxRenderer(({ children }) => <html>{children}</html>);',
      `export default renderer(({ children }) => ${WITH} doctype(), <html>{children}</html>));`,
    ],
    [
      'export default jsxRenderer(async ({ children }) => children);',
      `export default renderer((props) => ${WITH} doctype(), (async ({ children }) => children)(props)));`,
    ],
    [
      "new Hono().use(jsxRenderer(({ children }) => children, { stream: true })).get('/', (c) => c.html(<A />));",
      `new Hono().use(renderer(({ children }) => [doctype(), children])).get('/', (c) => respond(c, ${WITH} <A />)));`,
    ],
  ])('%s', (before, after) => expect(moved(before)).toBe(after));
});

it('lists each import of a component from a package, once', () => {
  const { notes } = migrate({
    'tsconfig.json': HONO,
    'icons.ts': "export { Moon } from 'icons';",
    'a.tsx': `import { Script, Link, createApp } from 'honox/server';
import * as Kit from 'kit';
import { Star } from 'icons';
import { Moon } from './icons.js';
export const A = ({ B }) => <p><Script /><Script /><Kit.Card /><B icon={Star} /><Moon />{createApp()}</p>;`,
  });
  expect(notes.map((note) => /^\S+ \w+ comes from the package [^,]+/.exec(note)[0])).toEqual([
    'a.tsx:1 Script comes from the package honox/server',
    'a.tsx:2 Kit comes from the package kit',
    'a.tsx:3 Star comes from the package icons',
    'a.tsx:4 Moon comes from the package icons',
  ]);
});

it('lists a parent whose file could not be parsed at first', () => {
  const parent = 'export const If = (props) => (props.ok ? props.children : null);';
  const use = "import { If } from './if.js';\nexport const A = ({ B }) => <If><B /></If>;";
  const { after } = migrate({ 'tsconfig.json': HONO, 'if.tsx': `${parent} const = ;`, 'use.tsx': use });
  expect(migrate({ ...after, 'if.tsx': parent }).notes).toEqual([
    expect.stringMatching(/^use.tsx:2 <If> may leave out/),
  ]);
});
