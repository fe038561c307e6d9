// The first line of the error for ordinary mistakes, from both compilers. Each line of one program is a case.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import snapshot from '../../generated/snapshot.json';
import { useScratchFile } from '../support/files.js';
import { ROOT, TYPESCRIPT, tsc } from '../support/project.js';

const HEAD = `import { a, br, button, createContext, ErrorBoundary, defineTag, div, img, input, js, label, li, link, p, script, span, td, time, ul } from 'tagwright';
  import type * as html from 'tagwright'; import type * as svg from 'tagwright/svg'; import type * as mathml from 'tagwright/mathml';
  import 'tagwright/htmx';
  declare const text: string, count: number, date: Date, url: URL, user: { name: string }, maybe: string | undefined;`;

const CODE = 'write js`…`, or json(…) for data';
const DATA = 'write json(…), or js`…` for code';
const HANDLER = 'a name that starts with on could be an event handler: write js`…`, or rename it';

const MISTAKES = [
  ["img({ alt: '' })", 'Needs<"src">'],
  ["link({ href: 'a' })", 'Needs<"rel">'],
  ["img({ src: 'a', alt: maybe })", "Type 'string | undefined' is not assignable"],
  ["div({ onclick: 'f()' })", CODE],
  ['div({ onclick: () => 1 })', CODE],
  ['div({ onClick: js`f()` })', "Did you mean to write 'onclick'?"],
  ["div({ 'hx-vals': '{}' })", DATA],
  ["div({ 'hx-vals': { id: 1 } })", DATA],
  ["div({ 'hx-on:click': text })", CODE],
  ["div({ 'hx-swap': 'outerHtml' })", `Did you mean '"outerHTML"'?`],
  ["defineTag<{ onboarding: string }>('a-b')({ onboarding: text })", HANDLER],
  ["div({ className: 'a' })", 'write class, not className'],
  ["label({ htmlFor: 'a' })", 'write for, not htmlFor'],
  ["input({ defaultValue: 'a' })", 'write value, not defaultValue'],
  ['div({ dangerouslySetInnerHTML: { __html: text } })', 'pass unsafeHtml(markup) as a child'],
  ['div({ tabIndex: 1 })', "Did you mean to write 'tabindex'?"],
  ['input({ checked: true })', "'checked' does not exist in type 'TextInputAttributes'"],
  ["input({ type: 'chekbox' })", `Did you mean '"checkbox"'?`],
  ["button({ disabled: 'false' })", `Type '"false"' is not assignable to type 'boolean |`],
  ["td({ colspan: 'two' })", `Type '"two"' is not assignable to type 'number |`],
  ["div({ role: 'buton' })", `Did you mean '"button"'?`],
  ["div({ style: { textAlign: 'centre' } })", `Did you mean '"center"'?`],
  ["div({ style: { colour: 'red' } })", "'colour' does not exist"],
  ['time({ datetime: date })', "Type 'Date' is not assignable to type 'string |"],
  ["div({ 'data-at': date })", "Type 'Date' is not assignable to type 'string |"],
  ['div({ title: span() })', `Type 'SafeHtml<"span", "">' is not assignable to type 'string |`],
  ['p(date)', '<p> takes no Date: format it as a string'],
  ["p('On ', date)", '<p> takes no Date: format it as a string'],
  ["a(url, 'Home')", '<a> takes no URL: write url.href, or give it to an attribute'],
  ["p('Hello, ', user)", '<p> takes no such object as a child'],
  ['div(js`f()`)', '<div> takes no code from js or json'],
  ['div((name: string) => p(name))', '<div> calls a function child without arguments'],
  ['ul(count && li())', '0 is written: write count > 0 && …'],
  ['ul({ children: div() })', '<ul> takes only <li>, <script> and <template>, not <div>'],
  ["br({ children: 'a' })", '<br> takes no children'],
  ["script({ children: 'f()' })", '<script> takes only code from js, json or unsafeJs'],
  ["div({ children: 'a' }, 'b')", 'children is the content only where no other is given'],
  ['<div onclick="f()" />', CODE],
  ['<a-b onboarding="a" />', HANDLER],
  ['<script>f()</script>', 'write {js`…`}, or {json(…)} for data'],
  ['<br>a</br>', "'br' components don't accept text"],
  ['<button type="sumbit" />', `Did you mean '"submit"'?`],
  ['<td colspan="two" />', `Type '"two"' is not assignable to type 'number |`],
  ['<time datetime={date} />', "Type 'Date' is not assignable to type 'string |"],
  ['<a href={date} />', "Type 'Date' is not assignable to type 'string |"],
  ["ErrorBoundary({ fallback: 'a' }, p())", 'write the child as a function'],
  ["<td colspan={createContext('').use((x) => x)} />", 'make the whole element inside use()'],
  ["td({ colspan: createContext('').use((x) => x) })", 'make the whole element inside use()'],
  ['<p>{date}</p>', "Type 'Date' is not assignable to type 'Child'"],
  ['<p>{user}</p>', "Type '{ name: string; }' is not assignable to type 'Child'"],
];

const pascalCase = (name) => name.replace(/(^|-)(.)/g, (_, __, letter) => letter.toUpperCase());

const SPREADS = Object.values(snapshot.elements)
  .filter(({ vocabulary, omitted }) => vocabulary !== 'xhtml' && !omitted)
  .map(
    ({ vocabulary, name }) =>
      `(props: ${vocabulary}.${pascalCase(name)}Attributes) => <${name} {...props} />`,
  );

const lines = [...HEAD.split('\n'), ...MISTAKES.map(([code]) => code), ...SPREADS];
const { folder } = useScratchFile();
writeFileSync(join(folder, 'cases.tsx'), lines.join(';\n'));
writeFileSync(
  join(folder, 'tsconfig.json'),
  JSON.stringify({
    extends: join(ROOT, 'tsconfig.json'),
    compilerOptions: { module: 'preserve', typeRoots: [join(ROOT, 'node_modules/@types')] },
    include: ['cases.tsx'],
  }),
);

describe(`under TypeScript ${TYPESCRIPT}`, () => {
  let found = [];
  beforeAll(() => {
    const { output } = tsc(TYPESCRIPT, ['-p', '.'], { cwd: folder });
    found = output
      .split(/\n(?! )/)
      .filter(Boolean)
      .map((error) => {
        const [, line, message = error] = /^cases\.tsx\((\d+),\d+\): error TS\d+: (.*)/s.exec(error) ?? [];
        return { code: lines[line - 1], message };
      });
  }, 120_000);

  it.each(MISTAKES)('%s says: %s', (code, reason) => {
    const messages = found.filter((error) => error.code === code).map(({ message }) => message);
    expect(messages.map((message) => message.split('\n')[0])).toEqual([expect.stringContaining(reason)]);
    expect(messages[0].split('\n')[0].length).toBeLessThan(360);
    expect(messages[0]).not.toMatch(/~\w|x-bind|["']:\w/);
  });

  it('every element takes a spread of its attributes, and nothing else fails', () => {
    expect(found.filter((error) => !MISTAKES.some(([code]) => code === error.code))).toEqual([]);
  });
});
