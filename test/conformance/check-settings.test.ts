// `tagwright.json`, globs, `--fix` and the formats for CI, through the command.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import Ajv from 'ajv';
import AjvDraft4 from 'ajv-draft-04';
import { describe, expect, it } from 'vitest';
import { ALL_RULES } from '../../src/tools/check/problem.js';
import { schemaOfSettings } from '../../src/tools/settings/keys.js';
import { KEYS } from '../../src/tools/settings/settings.js';
import schema from '../../tagwright.schema.json';
import { commandIn } from '../support/command.js';
import { useScratchFile } from '../support/files.js';
import { OURS, projectIn } from '../support/marks.js';

const { folder } = useScratchFile();
const BAD = '<p id="">';

function project(files) {
  const cwd = projectIn(folder, files);
  const tagwright = commandIn(cwd);
  const found = (args = '') =>
    JSON.parse(tagwright(`check --format json ${args}`).stdout).map(({ file, rule }) => `${file} ${rule}`);
  return { tagwright, found, read: (name) => readFileSync(join(cwd, name)) };
}

describe('components', () => {
  const page =
    "import { Card, Tag } from '@a/kit/all'; import { Map } from 'maps'; const Own = () => <b />;\n";
  const files = {
    'tsconfig.json': OURS,
    'a.tsx': `${page}<p><Card /><Tag /><Tag.Icon /><Tag /><Map /><Own /></p>`,
  };

  it('the summary says what was not followed, and which setting would help', () => {
    const { tagwright } = project({ ...files, 'b.tsx': '/** @jsxImportSource solid-js */ <Other />' });
    expect(tagwright('check').stderr).toContain(
      '\nFollowed 1 of 7 component uses (14%). JSX that was not read hides 1. The packages that hide the most: @a/kit (4), maps (1). ' +
        'Name their elements in tagwright.json, as in "components": { "@a/kit/all#Tag": "ELEMENT" }.\n',
    );
    expect(tagwright('check --format json').stderr).toBe('');
  });

  it('the setting lets the command see them', () => {
    const components = {
      '@a/kit/all#*': 'b',
      '@a/kit/all#Tag.*': 'svg',
      '@a/kit/all#Card': 'div',
      'maps#Map': 'canvas',
    };
    const { tagwright, found } = project({ ...files, 'tagwright.json': JSON.stringify({ components }) });
    expect(found()).toEqual(['a.tsx nesting']);
    expect(tagwright('check').stderr).not.toContain('Followed');
  });
});

describe('tagwright.json', () => {
  it('holds for the files below it, up to the next one, and flags add to it', () => {
    const { found } = project({
      'tagwright.json': '{ "ignore": ["id"], "accessibility": true, "allJsx": true }',
      'a.html': `${BAD}<button></button>`,
      'a.tsx': '<p className="a"><div /></p>',
      'inner/tagwright.json': '{}',
      'inner/a.html': `${BAD}<button></button>`,
    });
    expect(found()).toEqual(['a.html accessible-name', 'a.tsx nesting', 'inner/a.html id']);
    expect(found('inner --accessibility --ignore id')).toEqual(['inner/a.html accessible-name']);
  });

  it('passes over what it excludes or git ignores, unless that is named', () => {
    const { found } = project({
      'tagwright.json': '{ "exclude": ["vendor", "**/*.min.html"], "gitignore": true }',
      '.git/HEAD': '',
      '.gitignore': 'dist/\n*.tmp.html',
      'src/.gitignore': '!kept.tmp.html',
      ...Object.fromEntries(
        ['vendor/a', 'src/a.min', 'dist/a/a', 'src/a.tmp', 'src/kept.tmp', 'src/[id]'].map((name) => [
          `${name}.html`,
          BAD,
        ]),
      ),
    });
    expect(found()).toEqual(['src/[id].html id', 'src/kept.tmp.html id']);
    expect(found('dist vendor/a.html src/[id].html')).toEqual([
      'dist/a/a.html id',
      'vendor/a.html id',
      'src/[id].html id',
    ]);
    expect(found('**/{a,kept}*.html')).toEqual(['src/kept.tmp.html id']);
  });

  it('keeps data out of an attribute that holds code', () => {
    const { found } = project({
      'tagwright.json': '{ "attributes": { "data-on:*": "code", "up-*": "text" } }',
      'tsconfig.json': OURS,
      'good.tsx':
        'import { js } from "tagwright"; <p up-target={a} data-on:click="f()" data-on:input={js`f(${a})`} />',
      'bad.tsx': '<p data-on:click={`f(${a})`} />',
    });
    expect(found()).toEqual(['bad.tsx code-attribute']);
  });

  it.each([
    ['{\n  "ignore": ["id"]\n  "allJsx": true\n}', 'tagwright.json:3:3: this is not JSON: comma expected'],
    ['{\n  "exlude": []\n}', 'tagwright.json:2:3: there is no setting "exlude". Did you mean "exclude"?'],
    ['{\n  "ignore": ["ids"]\n}', 'tagwright.json:2:13: "ignore" has no rule "ids"'],
    ['{ "allJsx": "yes" }', '"allJsx" takes true or false'],
    ['[]', 'tagwright.json:1:1: the settings have to be an object'],
  ])('%j is refused, once', (text, message) => {
    const { status, stderr } = project({ 'tagwright.json': text, 'a.html': '', 'b.html': '' }).tagwright(
      'check',
    );
    expect([status, stderr.split(message).length]).toEqual([1, 2]);
  });

  it('has a schema with the same keys and rules', () => {
    expect([Object.keys(schema.properties), schema.properties.ignore.items.enum]).toEqual([
      Object.keys(KEYS),
      ALL_RULES,
    ]);
    expect(schema, 'Run `npm run schema`.').toEqual(schemaOfSettings());
    const isValid = new Ajv().compile(schema);
    expect(
      [{ attributes: { _: 'code' }, ignore: ['id'] }, { other: 1 }].map((settings) => isValid(settings)),
    ).toEqual([true, false]);
  });
});

it('the summary names the flag for JSX that was not read', () => {
  expect(project({ 'a.tsx': '<p />', 'b.jsx': '<p />', 'c.ts': '' }).tagwright('check').stderr).toMatch(
    /2 files had JSX that was not read\. Add --all-jsx/,
  );
});

it.each(['text', 'json', 'github', 'sarif'])(
  'what was not read is noted beside the format %s, and fails nothing',
  (format) => {
    const { status, stderr } = project({
      'a.html': '<p>\n<!-- tagwright-ignore-file obsolte -->',
      'b.tsx':
        '// tagwright-ignore id because\n// tagwright-ignore-next-line id\n// tagwright-ignore\n// tagwright-ignore id: fine\n<p />',
      'empty/a.css': '',
    }).tagwright(`check --format ${format} a.html b.tsx empty -`);
    expect([status, ...stderr.split('\n').filter((line) => /^(?!Checked)./.test(line))]).toEqual([
      0,
      'tagwright read no file in empty.',
      'a.html:2:1: note: tagwright-ignore-file has no rule "obsolte". Did you mean "obsolete"?',
      'b.tsx:1:1: note: tagwright-ignore has no rule "because". A reason starts with ":" or " -- ".',
      'b.tsx:2:1: note: tagwright-ignore-next-line silences nothing: write tagwright-ignore or tagwright-ignore-file.',
      'b.tsx:3:1: note: tagwright-ignore silences nothing: name a rule, before any ":" or " -- ".',
      'tagwright got nothing on standard input.',
      expect.stringContaining('1 file had JSX that was not read'),
    ]);
  },
);

it('--fix changes the names that have one right answer, and no other byte', () => {
  const view = (name, key, quoted) =>
    `\ufeffimport { p } from 'tagwright';\r\n// className é\r\nconst Own = (props) => <p {...props} />, className = 'a';\r\n` +
    `<p ${name}='é'><a herf="/" /><b class="a" className="b" /></p>; <Own className="a" />; p({ ${key} }); p({ "${quoted}": 'a' });`;
  const files = (...names) => ({
    'a.tsx': Buffer.from(view(...names)),
    'b.tsx': Buffer.from(view(...names), 'utf16le'),
    'c.tsx': Buffer.from(view(...names), 'utf16le').swap16(),
    'd.html': Buffer.from(
      `<meta charset="windows-1252"><p title="\xe9 className" ${names[0]}="a">`,
      'latin1',
    ),
  });
  const { tagwright, read } = project({
    'tsconfig.json': OURS,
    ...files('className', 'className', 'ariaHidden'),
  });
  for (const summary of [/; 10 fixed\./, /warnings\./]) {
    expect(tagwright('check --fix').stderr).toMatch(summary);
    for (const [name, bytes] of Object.entries(files('class', 'class: className', 'aria-hidden')))
      expect(read(name), name).toEqual(bytes);
  }
});

describe('a format for CI', () => {
  const { tagwright } = project({ 'a b,:\n::stop-commands::x.html': '<p lang="%0A::error::x\n">' });

  it("github keeps users' text from becoming a command", () => {
    expect(tagwright('check --format github').stdout.split('\n')).toEqual([
      expect.stringMatching(
        /^::error file=a b%2C%3A%0A%3A%3Astop-commands%3A%3Ax\.html,line=1,col=4,endLine=1,endColumn=\d+,title=language::lang="%250A::error/,
      ),
      '',
    ]);
  });

  it('sarif fits its schema', () => {
    const log = JSON.parse(tagwright('check --format sarif').stdout);
    const isValid = new AjvDraft4({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(
      sarifSchema,
    );
    expect([isValid(log), isValid({ ...log, runs: [{}] })]).toEqual([true, false]);
    expect(log.runs[0].results).toMatchObject([
      {
        ruleId: 'language',
        locations: [
          { physicalLocation: { artifactLocation: { uri: expect.stringMatching(/^a%20b%2C%3A%0A/) } } },
        ],
      },
    ]);
  });
});
