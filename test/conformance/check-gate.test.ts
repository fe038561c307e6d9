// What a team needs to fail a build on the checker: the baseline, the flags for hooks, and the formats for CI.

import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commandIn, PROGRAM } from '../support/command.js';
import { useScratchFile } from '../support/files.js';
import { OURS, projectIn } from '../support/marks.js';
import { ROOT, run, succeed } from '../support/project.js';

const { folder } = useScratchFile();
const [BAD, WARNED, NAME] = [
  '<p id=""></p>\n',
  '<table cellpadding="1"></table>\n',
  'tagwright-baseline.json',
];

function project(files) {
  const cwd = projectIn(folder, files);
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  return {
    cwd,
    read,
    tagwright: commandIn(cwd),
    write: (name, text) => writeFileSync(join(cwd, name), text),
    recorded: (name = NAME) => JSON.parse(read(name)).files,
  };
}

describe('the baseline', () => {
  it('holds a fault that many uses share in the component, also for a hook that checks one use', () => {
    const use = "import { Badge } from './badge';\n<p><Badge /></p>";
    const { tagwright, recorded } = project({
      'tsconfig.json': OURS,
      'a.tsx': use,
      'badge.tsx': 'export const Badge = () => <div />;',
      'c.tsx': use,
      'd.tsx': use,
    });
    expect(tagwright('check').stdout.split('\n').slice(0, 2)).toEqual([
      expect.stringMatching(
        /^badge.tsx:1:28: error: <p> does not take <div>.*\[3 uses, the first in a.tsx:2]/,
      ),
      'export const Badge = () => <div />;',
    ]);
    expect(tagwright('check --update-baseline').status).toBe(0);
    expect(recorded()).toEqual({ 'badge.tsx': { 'nesting/shared': 1 } });
    expect(tagwright('check --update-baseline badge.tsx').status).toBe(0);
    for (const files of ['', ' c.tsx', ' c.tsx badge.tsx']) expect(tagwright(`check${files}`).status).toBe(0);
  });

  it('holds old problems wherever they move, and reports a rule that goes over its count', () => {
    const { tagwright, write, read } = project({
      'tsconfig.json': OURS,
      'b/a.tsx': '<ul><div /></ul>',
      'a.html': BAD + WARNED,
    });
    expect(tagwright('check --update-baseline')).toEqual({
      status: 0,
      stdout: '',
      stderr: 'Checked 2 files: 0 errors, 0 warnings; 3 in the baseline.\n',
    });
    const files = { 'a.html': { id: 1, obsolete: 1 }, 'b/a.tsx': { nesting: 1 } };
    expect(read(NAME)).toBe(`${JSON.stringify({ version: 1, files }, null, 2)}\n`);
    write('a.html', `\n\n${WARNED}${BAD}`);
    expect(tagwright('check --max-warnings 0')).toMatchObject({ status: 0, stdout: '' });
    write('a.html', WARNED + BAD + BAD);
    const { status, stdout, stderr } = tagwright('check');
    expect([status, stdout.match(/\(\w+\)/g)]).toEqual([1, ['(id)', '(id)']]);
    expect(stderr).toContain('a.html has 2 problems of id, and the baseline allows 1.');
    write('a.html', '');
    expect(tagwright('check').stderr).toContain('The baseline allows 2 problems too many');
  });

  it('reads format 1 as it was first written, also with a byte order mark and CRLF', () => {
    const stored =
      '\ufeff{\r\n  "version": 1,\r\n  "files": { "a.html": { "id": 1, "a-later-rule": 2 } }\r\n}\r\n';
    expect(project({ [NAME]: stored, 'a.html': BAD }).tagwright('check').status).toBe(0);
  });

  it('is updated only for what was checked, or is gone', () => {
    const { cwd, tagwright, write, recorded } = project({
      'tagwright.json': '{}',
      'src/a.html': `${BAD}<button></button>`,
      'src/broken.ts': "import { p } from 'tagwright'; p({ id: '' });",
      'other.html': BAD,
      'gone.html': BAD,
    });
    tagwright('check --update-baseline --accessibility');
    rmSync(join(cwd, 'gone.html'));
    write('other.html', '');
    write('src/broken.ts', 'const = 1');
    write('src/a.html', `${WARNED}<button></button>`);
    expect(commandIn(join(cwd, 'src'))('check --update-baseline').status).toBe(1);
    expect(recorded()).toEqual({
      'other.html': { id: 1 },
      'src/a.html': { 'accessible-name': 1, obsolete: 1 },
      'src/broken.ts': { id: 1 },
    });
  });

  it('stands beside each tagwright.json, and is found from a subfolder without one', () => {
    const { cwd, tagwright, recorded } = project({
      'one/tagwright.json': '{}',
      'one/a.html': BAD,
      'two/a.html': BAD,
    });
    tagwright('check --update-baseline');
    expect([recorded(`one/${NAME}`), recorded()]).toEqual([
      { 'a.html': { id: 1 } },
      { 'two/a.html': { id: 1 } },
    ]);
    expect(commandIn(join(cwd, 'two'))('check --update-baseline').status).toBe(0);
    expect(existsSync(join(cwd, 'two', NAME))).toBe(false);
  });

  it.each([
    ['<<<<<<< HEAD\n{}', '1:1: this is not JSON'],
    ['', '1:1: this is not JSON'],
    ['{ "files": {} }', 'a baseline needs "version": 1'],
    ['{ "version": 2, "other": [] }', '1:14: this baseline has format 2, which needs a later version'],
    ['{ "version": 1 }', '"files" has to be an object'],
    ['{ "version": 1, "files": {}, "notes": "" }', 'has no key "notes"'],
    ['{ "version": 1, "files": { "a": { "id": "1" } } }', '1:41: a count has to be a whole number'],
    ['{ "version": 1, "files": { "a": {}, "a": {} } }', '"a" is given twice'],
  ])('%j is refused once, and is not overwritten', (text, message) => {
    const { tagwright, read } = project({ [NAME]: text, 'a.html': '', 'b.html': '' });
    const { status, stderr } = tagwright('check --update-baseline');
    expect([status, stderr.split(message).length, stderr.includes(NAME), read(NAME)]).toEqual([
      1,
      2,
      true,
      text,
    ]);
  });
});

it('--max-warnings fails above its number', () => {
  const { tagwright } = project({ 'a.html': WARNED + WARNED });
  expect(['2', '1', 'few'].map((most) => tagwright(`check --max-warnings ${most}`).status)).toEqual([
    0, 1, 2,
  ]);
  expect(tagwright('check --format json --max-warnings 0').stderr).toContain(
    '2 warnings, and --max-warnings allows 0',
  );
});

describe('--force-exclude', () => {
  const files = {
    'tagwright.json': '{ "exclude": ["vendor"], "gitignore": true }',
    '.gitignore': 'dist',
    'vendor/a.html': BAD,
    'dist/a.html': BAD,
    'a.d.ts': '(',
    'a.css': '',
  };

  it('passes over named files too, and does not mind if none is left', () => {
    const { tagwright, write } = project(files);
    const named = 'vendor/a.html dist/a.html dist vendor a.d.ts a.css';
    expect(tagwright(`check --force-exclude --format json ${named}`)).toEqual({
      status: 0,
      stdout: '[]\n',
      stderr: '',
    });
    write('a.html', BAD);
    expect(tagwright(`check --force-exclude a.html ${named}`).stderr).toBe(
      'Checked 1 file: 1 error, 0 warnings.\n',
    );
    expect(
      ['missing.html', 'missing/*.html'].map((path) => tagwright(`check --force-exclude ${path}`).status),
    ).toEqual([1, 1]);
  });

  it("serves the manual's commit hook", () => {
    const { cwd, write } = project({ ...files, 'a b.html': BAD });
    const git = (args) =>
      run('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args.split(' ')], { cwd });
    succeed('git', ['init'], { cwd });
    const [, hook] = /```sh\n(#!\/bin\/sh\n.*?)```/s.exec(
      readFileSync(join(ROOT, 'docs/checker.md'), 'utf8'),
    );
    mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
    write(
      'node_modules/.bin/tagwright',
      `#!/bin/sh\nexec "${process.execPath}" "${PROGRAM.join('" "')}" "$@"\n`,
    );
    write('.git/hooks/pre-commit', hook);
    write('package.json', '{}');
    for (const name of ['node_modules/.bin/tagwright', '.git/hooks/pre-commit'])
      chmodSync(join(cwd, name), 0o755);
    git('add vendor a.css');
    expect(git('commit -m first').status).toBe(0);
    git('rm a.css');
    expect(git('commit -m removal').status).toBe(0);
    git('add *.html');
    expect(git('commit -m second')).toMatchObject({
      status: 1,
      output: expect.stringContaining('a b.html:1:4'),
    });
  });
});

describe('the formats for CI', () => {
  const { cwd, write } = project({
    '.git/HEAD': '',
    'site/a.html': BAD,
    'site/broken.ts': '\nconst = 1',
    'shared/b.html': BAD,
  });
  symlinkSync('../shared/b.html', join(cwd, 'site/link.html'));
  const inSite = commandIn(join(cwd, 'site'));
  const sarif = () => JSON.parse(inSite('check --format sarif').stdout).runs[0];

  it('github gives ranges and paths from the root, and a file that does not parse', () => {
    expect(inSite('check --format github').stdout.match(/^::.*?::/gm)).toEqual([
      '::error file=site/a.html,line=1,col=4,endLine=1,endColumn=9,title=id::',
      '::error file=site/broken.ts,line=2,col=7,title=tagwright::',
      '::error file=shared/b.html,line=1,col=4,endLine=1,endColumn=9,title=id::',
    ]);
  });

  it('sarif does too, and describes each rule', () => {
    const { results, tool } = sarif();
    expect(
      results.map(({ locations: [{ physicalLocation }] }) => [
        physicalLocation.artifactLocation.uri,
        ...Object.values(physicalLocation.region),
      ]),
    ).toEqual([
      ['site/a.html', 1, 4, 1, 9],
      ['site/broken.ts', 2, 7, 2, 8],
      ['shared/b.html', 1, 4, 1, 9],
    ]);
    const text = { text: expect.stringMatching(/\w/) };
    expect(tool.driver.rules).toMatchObject(
      ['id', 'syntax'].map((id) => ({
        id,
        shortDescription: text,
        fullDescription: text,
        help: text,
        helpUri: expect.stringMatching(/^https:/),
      })),
    );
  });

  it('a fingerprint follows its line, and tells equal lines apart', () => {
    const printsOf = (text) => {
      write('site/a.html', text);
      return sarif()
        .results.slice(0, -2)
        .map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
    };
    const block = `${BAD}${'a'.repeat(100)}\n`;
    const [first, second] = printsOf(block + block);
    expect([first, second]).toEqual([expect.stringMatching(/^[\da-f]+:1$/), first.replace(/1$/, '2')]);
    expect(printsOf(`<hr>\r\n  ${block}`)).toEqual([first]);
  });
});
