// Views as source code. `c(n)`, `v(n)`, `o(n)` and `l(n)` give a child, an attribute's value, something else and a list.

import fc from 'fast-check';

const pick = (words) => fc.constantFrom(...words.split(' '));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const hole = (kind) => fc.nat(999).map((index) => `${kind}(${index})`);

const tag = weighted(
  [24, pick('div p a li span button option')],
  [4, pick('pre body svg g path text foreignObject mi')],
  [1, pick('br input textarea title script style noscript iframe')],
);
const name = weighted(
  [8, pick('id title class style href src download disabled hidden aria-hidden data-x draggable viewBox')],
  [3, pick('rel value srcdoc hx-get hx-vals hx-swap-oob to srcset key HREF Download sandbox xlink:href')],
  [1, pick('onclick x-data hx-on:click children')],
);
const literal = weighted(
  [
    12,
    fc.constantFrom('', 'a', `<&">'`, '\n`${}\\', 'javascript:go()', 'data:text/csv,x').map(JSON.stringify),
  ],
  [8, pick('0 -0 1 -1.5 2n true false null undefined `<`')],
  [1, pick('["a",0] [] [,"a"] {color:"red"}')],
);
const template = (inner) => inner.map((code) => `\`<\${${code}}&\``);
const value = weighted(
  [8, hole('v')],
  [6, literal],
  [1, hole('o')],
  [1, fc.constant('item')],
  [2, template(hole('v'))],
  [1, hole('v').map((code) => `\`java\${""}script:\${${code}}\``)],
  [1, hole('v').map((code) => `["a", ${code} && "b"]`)],
  [1, hole('v').map((code) => `{ color: ${code} }`)],
);
const className = weighted(
  [2, literal],
  [3, fc.tuple(hole('v'), literal).map(([test, yes]) => `${test} && ${yes}`)],
  [2, fc.tuple(hole('c'), literal, literal).map(([test, yes, no]) => `(${test}) ? ${yes} : ${no}`)],
  [2, hole('v').map((test) => `{ "<on": ${test}, item }`)],
  [1, hole('v')],
);
const classList = fc.array(className, { maxLength: 3 }).map((items) => ['class', `[${items.join(', ')}]`]);
const attributes = fc.uniqueArray(weighted([6, fc.tuple(name, value)], [1, classList]), {
  maxLength: 3,
  selector: ([key]) => key,
});
const jsxText = fc.constantFrom(
  'a',
  ' a  b ',
  '\n  a\n  b\n',
  '\n',
  '&lt;&amp;amp;&nbsp;',
  '{" "}',
  '{/* */}',
);

function call([tagName, given, children]) {
  const object = given && `{ ${given.map(([key, code]) => `"${key}": ${code}`).join(', ')} }`;
  return `${tagName}(${[...(object ? [object] : []), ...children].join(', ')})`;
}

function jsx([tagName, given, children]) {
  const written = given.map(([key, code]) => ` ${key}=${/^"[^\\]*"$/.test(code) ? code : `{${code}}`}`);
  return `<${tagName}${written.join('')}>${children.join('')}</${tagName}>`;
}

const depthIdentifier = fc.createDepthIdentifier();

export const { element: views } = fc.letrec((tie) => ({
  element: fc.oneof(tie('call'), tie('jsx')),
  call: fc.tuple(tag, fc.option(attributes, { freq: 2 }), fc.array(tie('child'), { maxLength: 3 })).map(call),
  jsx: fc.tuple(tag, attributes, fc.array(tie('jsxChild'), { maxLength: 3 })).map(jsx),
  jsxChild: weighted(
    [1, jsxText],
    [3, tie('child').map((code) => (code.startsWith('<') ? code : `{${code}}`))],
  ),
  leaf: weighted(
    [16, hole('c')],
    [8, literal],
    [2, hole('o')],
    [2, fc.constant('item')],
    [2, template(hole('c'))],
    [1, fc.constant('shared')],
    [1, fc.constant('shared.push("more")')],
  ),
  child: fc.oneof(
    { maxDepth: 3, depthIdentifier },
    { weight: 12, arbitrary: tie('leaf') },
    { weight: 8, arbitrary: tie('element') },
    ...[
      fc.tuple(hole('c'), tie('element')).map(([test, code]) => `${test} && ${code}`),
      fc.tuple(hole('c'), tie('element'), tie('leaf')).map(([test, yes, no]) => `${test} ? ${yes} : ${no}`),
      fc.tuple(hole('l'), tie('element')).map(([list, code]) => `${list}.map((item) => ${code})`),
      fc.tuple(hole('l'), tie('element')).map(([list, code]) => `${list}.map((_, item) => ${code})`),
      tie('element').map((code) => `context.provide("<provided>", ${code})`),
      tie('element').map((code) => `() => ${code}`),
      tie('element').map((code) => `<Suspense fallback="…">{${code}}</Suspense>`),
      tie('element').map(
        (code) => `<ErrorBoundary fallback={(error) => error.message}>{() => ${code}}</ErrorBoundary>`,
      ),
      tie('element').map((code) => `<>{${code}}</>`),
    ].map((arbitrary) => ({ weight: 1, arbitrary })),
  ),
}));

export const moduleOf = (view) => `
import { div, p, a, li, span, button, option, pre, body, br, input, textarea, title, script, style, noscript, iframe } from 'tagwright';
import { ErrorBoundary, Suspense } from 'tagwright';
import { svg, g, path, text, foreignObject } from 'tagwright/svg';
import { mi } from 'tagwright/mathml';
export default ({ c, v, o, l, context }, item = '<item>', shared = ['shared']) => ${view};`;
