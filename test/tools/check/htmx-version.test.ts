import { check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import { useScratchFile } from '../../support/files.js';
import { marksIn, problemsIn } from '../../support/marks.js';
import { CASES, QUOTED_SELECTORS } from './htmx-cases.js';

const messagesOf = (markup, htmx, options = {}) =>
  check(markup, { htmx, ...options }).flatMap(({ rule, message }) =>
    rule === 'htmx-version' ? message : [],
  );
const DELETE = '<button hx-delete="/x"></button>';

describe.each([2, 4])('htmx %i', (version) => {
  it.each(CASES)('%s', (markup, _, versions) =>
    expect(messagesOf(markup, version)).toHaveLength(versions.includes(version) ? 0 : 1),
  );
});

it('is off without a version, and can be switched off', () => {
  expect(check('<p hx-disabled-elt="this"></p>')).toEqual([]);
  expect(messagesOf('<p hx-ext="a"></p>', 4, { rules: { 'htmx-version': 'off' } })).toEqual([]);
});

it.each([
  [4, '<p data-hx-disabled-elt="this">', 'write "data-hx-disable"'],
  [4, '<p data-hx-gte="/x">', 'Did you mean "data-hx-get"?'],
  [4, '<my-card hx-gte="/x"></my-card>', 'Did you mean "hx-get"?'],
  [4, '<p hx-target-404="#a">', 'hx-status:404'],
  [4, '<a href="/" preload></a>', 'write "hx-preload"'],
  [4, '<p hx-trigger="keyup dealy:1s">', 'Did you mean "delay"?'],
  [4, '<p hx-trigger="load, click queue:all">', 'use "hx-sync"'],
  [4, '<p hx-trigger="click from:closest form once">', "write from:'closest form'"],
  [4, '<p hx-swap="outerHtml">', 'Did you mean "outerHTML"?'],
  [4, '<p hx-swap="morph:innerHTML">', 'innerMorph'],
  [4, '<p hx-swap:inherited="none focus-scroll:true">', 'write "focusScroll"'],
  [4, '<p hx-swap="none show:#list:top">', 'write show:top showTarget:#list'],
  [4, '<p hx-swap="sideways">', 'no swap style "sideways"'],
  [4, `<div hx-vals:append="a:1">${DELETE}</div>`, 'write "hx-vals:inherited:append"'],
  [4, `<div hx-status:404="swap:none">${DELETE}</div>`, 'write "hx-status:404:inherited"'],
  [4, '<div hx-boost:inherited="true" hx-target="#a"><a href="/"></a></div>', 'reach the <a>'],
  [4, '<p hx-boost:inherited="true"><b hx-boost="false"><a href="/"></a></b>', 'hx-boost:inherited'],
  [
    4,
    `<meta name="htmx-config" content='{"implicitInheritance": false}'><p hx-swap="none">${DELETE}`,
    'reach',
  ],
  [2, '<p hx-target:inherited="#a">', 'write "hx-target"'],
  [2, '<p hx-sse:connect="/x">', 'write "sse-connect"'],
  [2, '<p hx-trigger="click prevent">', 'it is from htmx 4'],
  [2, '<p hx-swap-oob="append:#list">', 'write "beforeend"'],
  [2, '<p hx-ext="sse" hx-swap="outerHTML setle:1s">', 'Did you mean "settle"?'],
])('for htmx %i, %s says %s', (version, markup, advice) =>
  expect(messagesOf(markup, version)).toEqual([expect.stringContaining(advice)]),
);

it.each([
  ...QUOTED_SELECTORS.map((markup) => [4, markup]),
  [4, '<p hx-gte="/x">'],
  [4, '<video preload="none"></video><my-player preload></my-player>'],
  [4, '<p hx-prompt="Why?" hx-history="false" sse-connect="/x" ws-send data-hx-multipart:connect="/x">'],
  [4, '<p hx-swap="upsert key:name sort:desc prepend" hx-swap-oob="true">'],
  [4, '<p hx-swap="swap: 1s, show:none target:\'closest tr\'">'],
  [4, `<p hx-trigger="every 1s [a, b], keyup[key == ' ' || key == ','] delay : 1s from:next once">`],
  [4, '<p hx-trigger="intersect rootMargin:\'1px 2px\' threshold:0.5">'],
  [4, `<div hx-get="/x" hx-target="#a">${DELETE}</div>`],
  [4, `<div hx-sse:connect="/x" hx-swap="none">${DELETE}</div>`],
  [4, `<div :hx-get="address" hx-target="#a">${DELETE}</div>`],
  [4, `<form action="/x" hx-confirm="Sure?">${DELETE}</form>`],
  [4, `<hx-partial hx-target="#a">${DELETE}</hx-partial>`],
  [4, `<div hx-target="#a"><p hx-ignore>${DELETE}</p><b hx-get="/x" hx-target="#b"></b></div>`],
  [4, '<p hx-boost="false"><a href="/"></a><p hx-boost="true"><a href="#top"></a>'],
  [4, `<script src="/ext/htmx-2-compat.js"></script><div hx-target="#a">${DELETE}</div>`],
  [4, `<script>htmx.config.implicitInheritance = true</script><div hx-target="#a">${DELETE}</div>`],
  [4, '<meta name="htmx-config" content="metaCharacter:-"><p hx-on-click="a()">'],
  [2, '<p hx-head="merge" hx-target-404="#a" sse-swap="news" preload hx-on--after-request="a()">'],
  [2, '<p hx-swap="morph:{ignoreActive: true} show:#a:top"><p hx-swap="multi:#a,#b:outerHTML">'],
  [2, '<div hx-ext="slide"><p hx-swap="sideways"></div>'],
  [2, '<p hx-trigger="click[a[0] == b] from:closest (form div) queue:all, sse:news, every 2s">'],
])('for htmx %i, %s is no matter for this rule', (version, markup) =>
  expect(messagesOf(markup, version)).toEqual([]),
);

it('accepts the attributes that the settings allow', () => {
  const markup = '<p hx-ext="a" data-hx-drag="a">';
  expect(messagesOf(markup, 4)).toHaveLength(2);
  expect(messagesOf(markup, 4, { attributes: { 'hx-ext': 'text', 'hx-drag*': 'text' } })).toEqual([]);
});

describe('in source', () => {
  const expectMarks = marksIn(useScratchFile().folder);

  it.each(['tagwright', 'react', 'preact', 'hono/jsx', '@kitajs/html'])('reads the JSX of %s', (library) => {
    const code = '<div »hx-confirm={question}><button hx-delete={url} »hx-trigger="click onec" /></div>';
    expectMarks({ 'view.tsx': `/** @jsxImportSource ${library} */\n${code}` }, { htmx: 4, allJsx: true });
  });

  it.each([
    "import { button, div } from 'tagwright'; div({ »'hx-confirm': 'Sure?' }, button({ 'hx-delete': url }))",
    'const Row = () => <button hx-delete="/x" />; <div »hx-confirm="Sure?">{rows.map(() => <Row />)}</div>',
    'const Row = () => <p »hx-ext="a" />; <div><Row /><Row /></div>',
    '<div hx-confirm="Sure?" {...rest}><button hx-delete="/x" /></div>',
    '<div hx-confirm="Sure?"><button hx-delete="/x" {...rest} /></div>',
    '<div hx-confirm="Sure?">{children}</div>',
    '<div hx-get={url} hx-confirm="Sure?"><button hx-delete="/x" /></div>',
    '<p hx-swap={swap} hx-trigger={"keyup " + modifier} hx-disable={selector} />',
    '<><meta name="htmx-config" content={config} /><p hx-target="#a"><b hx-get="/x" /></p></>',
  ])('finds %s', (code) => expectMarks({ 'view.tsx': code }, { htmx: 4 }));

  it('suggests the name, but leaves the change to the user', () => {
    const code = '/** @jsxImportSource tagwright */\n<p hx-target="#a"><b hx-get="/x" /></p>';
    expect(problemsIn('view.tsx', code, { htmx: 4 })[0].edit).toMatchObject({
      text: 'hx-target:inherited',
      isCertain: false,
    });
  });
});
