import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { commandIn } from '../support/command.js';
import { useScratchFile } from '../support/files.js';

const { folder: cwd } = useScratchFile();
const tagwright = commandIn(cwd);
const BAD = "import { div, p } from 'tagwright';\nthrow p('é😀', div());\n";

for (const [name, content] of Object.entries({
  'site/view.mts': BAD,
  'site/page.html': '<ul>\n<div></div></ul>',
  'site/good.cjs': 'return;',
  'site/types.d.ts': '(',
  'site/notes.txt': 'a',
  'site/.cache/view.ts': BAD,
  'site/node_modules/a/view.js': BAD,
  'broken/a.ts': '\nconst = 1',
  'broken/b.ts': BAD,
  'broken/c.xhtml': '<html>\n<p></html>',
  'broken/d.js': '\x1b[0m',
  'saved/crlf.ts': `\ufeff${BAD.replaceAll('\n', '\r\n')}`,
  'saved/utf-16.ts': Buffer.from(`\ufeff${BAD}`, 'utf16le'),
  'empty/notes.txt': 'a',
})) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), content);
}

const placesIn = (stdout) =>
  JSON.parse(stdout).map(({ file, line, column }) => `${file.replaceAll('\\', '/')}:${line}:${column}`);

it('checks the pages and views of the current folder, and shows each place', () => {
  const { status, stdout, stderr } = commandIn(join(cwd, 'site'))('check');
  expect([status, stderr]).toEqual([1, 'Checked 3 files: 2 errors, 0 warnings.\n']);
  expect(stdout).toMatch(
    /^page.html:2:1: error: .*\n.*<div><\/div><\/ul>\n.*\^\n\nview.mts:2:16: error: .*\n.*throw p.*\n.*\^\n\n$/,
  );
});

it('prints JSON, whose rules --ignore takes', () => {
  const { status, stdout, stderr } = tagwright('check site site/view.mts --format json');
  expect([status, stderr, ...placesIn(stdout)]).toEqual([1, '', 'site/page.html:2:1', 'site/view.mts:2:16']);
  const problems = JSON.parse(stdout);
  expect(Object.keys(problems[1])).toEqual(['file', 'rule', 'severity', 'message', 'line', 'column']);
  const ignored = problems.map(({ rule }) => `--ignore ${rule}`).join(' ');
  expect(tagwright(`check site --format json ${ignored}`)).toEqual({ status: 0, stdout: '[]\n', stderr: '' });
});

it('names a file that does not parse, and carries on', () => {
  const { status, stdout, stderr } = tagwright('check broken --format json');
  expect([status, ...placesIn(stdout)]).toEqual([1, 'broken/b.ts:2:16']);
  expect(stderr).toContain('tagwright cannot check broken/a.ts:2:7: ');
  expect(stderr).toContain('tagwright cannot check broken/c.xhtml: line 2');
  expect(stderr).toMatch(/d.js:1:1: .*u001b/);
});

it('reads files as Windows saves them, and standard input', () => {
  expect(placesIn(tagwright('check saved - --format json', '<ul><p></p></ul>').stdout)).toEqual([
    'saved/crlf.ts:2:16',
    'saved/utf-16.ts:2:16',
    '<stdin>:1:5',
  ]);
});

it.each([
  ['check missing.ts', 1, 'cannot read missing.ts: there is no such file'],
  ['check site/notes.txt', 1, 'not that of HTML, TypeScript or JavaScript'],
  ['check empty', 1, 'nothing to check in empty'],
  ['check --ignore nope', 2, 'nope'],
  ['check --format xml', 2, '--format takes text or json'],
  ['check --force', 2, 'check has no option --force'],
  ['convert --format json', 2, 'convert has no option --format'],
])('"%s" exits with %i', (args, status, message) =>
  expect(tagwright(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(message) }),
);

it.each(['check', 'check --format json', 'convert --out-dir out'])(
  '%s prints no control character of a file',
  (command) => {
    mkdirSync(join(cwd, 'signs'), { recursive: true });
    writeFileSync(join(cwd, 'signs/a\x1b[2J\nb.html'), '<x\x1b[2J></x\x1b[2J><p a\x9b\u202e="1" \x07>');
    writeFileSync(join(cwd, 'signs/a.tsx'), '<p />');
    writeFileSync(join(cwd, 'signs/tsconfig.json'), '{ "extends": "./\\u001b[2J" }');
    const { stdout, stderr } = tagwright(`${command} signs`);
    const output = stdout + stderr;
    expect(output).toMatch(/a.u001b\[2J.(n|u000a)b\.html/i);
    expect(output).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  },
);
