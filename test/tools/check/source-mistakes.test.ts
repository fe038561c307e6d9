// What compiles, and then throws or gives the wrong page. `»` stands before the place that is reported.

import { expect, it } from 'vitest';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { SourceChecker } from '../../../src/tools/check/source/check-source.js';
import { Project } from '../../../src/tools/source/project.js';
import { parseSource } from '../../../src/tools/source/source.js';

const HEAD = `/** @jsxImportSource tagwright */
import { a, concat, createContext, div, js, li, render, ul, unsafeHtml, unsafeUrl } from 'tagwright';
const language = createContext('en'), lang = language.use((x) => x), t = (key) => language.use((x) => x[key]);
`;

const problemsIn = (code) =>
  new SourceChecker(new Project(), ruleOptionsOf('')).check(
    parseSource('view.tsx', HEAD + code.replace('»', '')),
  );

it.each([
  ['will-throw', '<form »hx-on--after-request="this.reset()" />'],
  ['will-throw', '<div »x-bind:title="name" />'],
  ['will-throw', '<div »data-x={{ a: 1 }} />'],
  ['will-throw', '<div »data-x={{ a }} />'],
  ['will-throw', 'div({ »onclick: `f(${id})` })'],
  ['will-throw', '<div »onclick={() => f()} />'],
  ['will-throw', '<div »hx-confirm="js:f()" />'],
  ['blocked-url', '<a »href="javascript:void(0)">a</a>'],
  ['blocked-url', "a({ »href: x ? '/' : ' JavaScript:f()' })"],
  ['doctype', "<>{»'<!DOCTYPE html>'}<Layout /></>"],
  ['doctype', 'render([»\'<!doctype html>\', <html lang="en">{all}</html>])'],
  ['context-as-string', '<a href={»`/${lang}/login`}>a</a>'],
  ['context-as-string', "<p>{»'Hello, ' + t('name')}</p>"],
  ['context-as-string', "<p class={['a', »String(lang)]} />"],
  ['context-as-string', '<a href={»`/?to=${encodeURIComponent(lang)}`}>a</a>'],
  ['context-as-string', 'const path = `/${lang}`; a({ href: »path })'],
])('%s is an error in %s', (rule, code) => {
  expect(problemsIn(code)).toMatchObject([
    { rule, severity: 'error', offset: HEAD.length + code.indexOf('»') },
  ]);
});

it.each([
  ['stray-zero', '<div>{»items.length && <p />}</div>'],
  ['stray-zero', '<>{user && »user.items?.length && ready && <p />}</>'],
  ['escaped-view', "<ul>{»items.map((item) => <li>{item}</li>).join('')}</ul>"],
  ['escaped-view', 'div(»`${x} ${<b />}`)'],
  ['id-in-loop', '<ul>{items.map((item) => <li><b »id="name">{item}</b></li>)}</ul>'],
  ['id-in-loop', 'const Row = () => <li id="row" />; <ul>{items.map(() => »<Row />)}</ul>'],
])('%s is a warning in %s', (rule, code) => {
  expect(problemsIn(code)).toMatchObject([
    { rule, severity: 'warning', offset: HEAD.length + code.indexOf('»') },
  ]);
});

it.each([
  '<div onclick={js`f(${lang})`} x-bind:title={code} class={{ a }} style={{ top }} hx-get={`/${id}`} />',
  "<a href={unsafeUrl('javascript:f()')} title={lang}>{t('name')}</a>",
  '<a href={language.use((x) => `/${x}/login`)}>a</a>',
  'console.log(`${lang}`, String(<p />), [<p />].join())',
  "<pre>{'<!DOCTYPE html>'}<b /></pre>",
  '<div class={items.length && "a"}>{items.length > 0 && <p />}{!items.length && <p />}{items.length ? <p /> : null}</div>',
  "<ul>{unsafeHtml(items.map((item) => <li />).join(''))}</ul>",
  "<p>{names.map((name) => name.trim()).join(', ')}</p>",
  '<ul>{items.map((item, index) => (index === 0 ? <li id="first" /> : <li id={item} />))}</ul>',
])('nothing is wrong in %s', (code) => expect(problemsIn(code)).toEqual([]));
