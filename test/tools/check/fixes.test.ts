// Which corrections `--fix` and ESLint make unseen, and which they only suggest.

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkMarkup } from '../../../src/tools/check/markup/check-markup.js';
import { ruleOptionsOf } from '../../../src/tools/check/options.js';
import { useScratchFile } from '../../support/files.js';
import { OURS, problemsIn, projectIn } from '../../support/marks.js';

const root = projectIn(useScratchFile().folder, { 'tsconfig.json': OURS });

const inMarkup = (markup, isXml = false) => checkMarkup(markup, ruleOptionsOf('', {}), isXml);
const inSource = (code) =>
  problemsIn(join(root, 'a.tsx'), `${code};\nimport { input, p } from 'tagwright';`, { allJsx: true });

const editsOf = (problems) => problems.flatMap(({ edit }) => edit ?? []);
const certainIn = (problems) => editsOf(problems).flatMap(({ isCertain, text }) => (isCertain ? text : []));

function expectOnlySuggested(problems) {
  expect(editsOf(problems)).not.toEqual([]);
  expect(certainIn(problems)).toEqual([]);
}

describe.each([
  ['markup', inMarkup],
  ['source', inSource],
])('in %s', (_, check) => {
  it.each([
    ['<p className="a" ariaLabel="b" tab-index="0"></p>', 'class aria-label tabindex'],
    ['<label htmlFor="a">A</label>', 'for'],
    ['<label htmlFor="a"><input id="a" /></label>', 'for'],
    ['<input type="checkbox" defaultChecked defaultValue="a" />', 'checked value'],
    ['<svg view-box="0 0 1 1"><path strokeWidth="2" /></svg>', 'viewBox stroke-width'],
  ])('%s is fixed', (code, names) => expect(certainIn(check(code)).join(' ')).toBe(names));

  it.each([
    // Code would run.
    '<button on-click="save">A</button>',
    '<button on:click="save">A</button>',
    '<button onDoubleClick="save">A</button>',
    '<div xData="a()"></div>',
    '<iframe src-doc="a"></iframe>',
    '<svg><set attribute-name="href" /></svg>',
    // Something would be loaded or sent.
    '<button hxDelete="/a">A</button>',
    '<button form-action="/a">A</button>',
    '<meta httpEquiv="refresh" content="0" />',
    '<img alt="" src="a.png" src-set="b.png 2x" />',
    '<svg><a xlinkHref="/a"></a></svg>',
    // The page would work differently.
    '<form no-validate></form>',
    '<input read-only />',
    '<script no-module src="a.js"></script>',
    '<div content-editable="true"></div>',
    '<div dataloading=""></div>',
    '<input type="checkbox" defaultChecked="false" />',
    '<label htmlFor="a"><input /></label>',
    '<label htmlFor="a"><input id="b" /></label>',
    '<button is="x-a" className="a">A</button>',
    '<script htmlFor="a"></script>',
    // There would be two of one name.
    '<p class="a" className="b"></p>',
    '<p className="a" c-lass="b"></p>',
    '<p ariaLabel="a" aria:label="b"></p>',
  ])('%s is left alone', (code) => expectOnlySuggested(check(code)));
});

it.each([
  '<input type="checkbox" defaultChecked checked={false} />',
  '<input type="checkbox" defaultChecked CHECKED={null} />',
  "input({ type: 'checkbox', defaultChecked: true, checked: undefined })",
  '<input type="checkbox" defaultChecked={0} />',
  '(props) => <p {...props} className="a" />',
  '(props) => <p className="a" {...props} />',
  '<p className="a" {...{ class: undefined }} />',
  "(name) => p({ className: 'a', [name]: 'b' })",
  '/** @jsxImportSource react */ <p tab-index="0" />',
])('in source, %s is left alone', (code) => expectOnlySuggested(inSource(code)));

it('in source, a value need not be known', () =>
  expect(certainIn(inSource('(a, b) => <input type="radio" className={a} defaultChecked={b} />'))).toEqual([
    'class',
    'checked',
  ]));

it.each(['<p {{attributes}} className="a"></p>', '<p title="a>\n<b className="b">c</b></p>'])(
  'in markup, %j is left alone',
  (markup) => expectOnlySuggested(inMarkup(markup)),
);

it('in XHTML, a handler in the wrong case stays dead', () =>
  expect(
    certainIn(inMarkup('<p xmlns="http://www.w3.org/1999/xhtml" onClick="a()" className="a"/>', true)),
  ).toEqual(['class']));
