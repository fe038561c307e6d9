// The commands that write: no file is lost or cut, whatever happens meanwhile.

import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { parseFragment } from 'parse5';
import { describe, expect, it } from 'vitest';
import { PROGRAM } from '../support/command.js';
import { useScratchFile } from '../support/files.js';
import { manifestOf, tag } from '../support/manifests.js';
import { OURS, projectIn } from '../support/marks.js';
import { ROOT } from '../support/project.js';

const { folder } = useScratchFile();
const NOBODY = 65534;
const isRoot = process.getuid() === 0;
const LONG = 'x'.repeat(3000);
const VIEW = `export const a = <p className="a" onclick="f()">${LONG}</p>;\n`;
const HONO = '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "hono/jsx" } }';
const MANIFEST = JSON.stringify(manifestOf(tag('x-a', [], { description: LONG })));
/** No file may grow beyond 1,024 bytes, which cuts a write short as a full disk does. */
const FULL = 'ulimit -f 2;';

function project(files) {
  const cwd = projectIn(folder, files);
  const at = (name) => join(cwd, name);
  const read = (name) => fs.readFileSync(at(name), 'utf8');
  const tagwright = (args, { before = '', meanwhile = '', when = 'fsyncSync' } = {}) =>
    spawnSync(
      'sh',
      [
        '-c',
        `${before} exec "$@" ${args}`,
        'sh',
        process.execPath,
        '--import',
        join(ROOT, 'test/support/meanwhile.mjs'),
        ...PROGRAM,
      ],
      {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, MEANWHILE: meanwhile, AT: when, TSX_DISABLE_CACHE: before && '1' },
      },
    );
  const contents = () =>
    Object.fromEntries(
      fs
        .readdirSync(cwd, { recursive: true })
        .map((name) => [name, fs.statSync(at(name)).isFile() && read(name)]),
    );
  return { at, read, tagwright, contents };
}

/** Each changes `a.tsx` or `a.ts`. */
const COMMANDS = [
  ['check --fix', 'a.tsx', { 'tsconfig.json': OURS, 'a.tsx': VIEW }],
  ['migrate --write', 'a.tsx', { 'a.tsx': `/** @jsxImportSource hono/jsx */\n${VIEW}` }],
  ['convert a.html --out-dir . --force', 'a.ts', { 'a.html': `<p>${LONG}`, 'a.ts': 'old' }],
  ['generate m.json --out a.ts --force', 'a.ts', { 'm.json': MANIFEST, 'a.ts': 'old' }],
];

describe.each(COMMANDS)('%s', (command, name, files) => {
  const undisturbed = project(files);
  undisturbed.tagwright(command);
  const written = undisturbed.contents();

  it('changes the file', () =>
    expect(written).toEqual({ ...files, [name]: expect.not.stringContaining(files[name]) }));

  it.each(['SIGINT', 'SIGTERM'])('finishes the file before it ends on %s', (signal) => {
    const { tagwright, contents } = project(files);
    expect(tagwright(command, { meanwhile: `process.kill(process.pid, '${signal}')` }).signal).toBe(signal);
    expect(contents()).toEqual(written);
  });

  it.each([false, true])('keeps the old file on a full disk (hard link: %s)', (isLinked) => {
    const { at, tagwright, contents } = project(files);
    if (isLinked) fs.linkSync(at(name), at('link'));
    const before = contents();
    expect(tagwright(command, { before: FULL })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`cannot write ${name}: EFBIG`),
    });
    expect(contents()).toEqual(before);
  });

  it.each([false, true])('keeps links, the mode and the owner (hard link: %s)', (isLinked) => {
    const { at, read, tagwright } = project(files);
    fs.renameSync(at(name), at('real'));
    fs.symlinkSync('real', at(name));
    if (isLinked) fs.linkSync(at('real'), at('link'));
    if (isRoot) fs.chownSync(at('real'), NOBODY, NOBODY);
    fs.chmodSync(at('real'), 0o767);
    const { mode, uid, gid, nlink } = fs.statSync(at('real'));
    tagwright(command);
    expect([fs.readlinkSync(at(name)), read(isLinked ? 'link' : 'real')]).toEqual(['real', written[name]]);
    expect(fs.statSync(at('real'))).toMatchObject({ mode, uid, gid, nlink });
  });
});

it.each(COMMANDS.slice(0, 2))('%s leaves alone a file that is saved meanwhile', (command, name, files) => {
  const { tagwright, contents } = project(files);
  expect(tagwright(command, { meanwhile: `fs.appendFileSync('${name}', '// mine')` })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${name}: it has changed since it was read`),
  });
  expect(contents()).toEqual({ ...files, [name]: `${files[name]}// mine` });
});

it('without --force, a file that appears meanwhile stays', () => {
  const { tagwright, contents } = project({ 'a.html': '<p>' });
  const { stderr } = tagwright('convert a.html --out-dir .', {
    meanwhile: "fs.writeFileSync('a.ts', 'mine')",
  });
  expect([stderr, contents()]).toEqual([
    expect.stringContaining('Use --force'),
    { 'a.html': '<p>', 'a.ts': 'mine' },
  ]);
});

it('--force writes through a link to a file that is not there yet', () => {
  const { at, read, tagwright } = project({ 'a.html': '<p>' });
  fs.symlinkSync('real', at('a.ts'));
  tagwright('convert a.html --out-dir . --force');
  expect([fs.readlinkSync(at('a.ts')), read('real')]).toEqual(['real', tagwright('convert a.html').stdout]);
});

it.each([
  ['a read-only file is refused', 0o444, 0o777, 'old'],
  ['a file in a read-only folder is written', 0o666, 0o555, 'new'],
  ["another user's file keeps its owner", 0o666, 0o777, 'new'],
])('%s', (_, fileMode, folderMode, content) => {
  const { at, contents } = project({ a: 'old' });
  fs.chmodSync(folder, 0o755);
  fs.chmodSync(at('a'), fileMode);
  fs.chmodSync(at('.'), folderMode);
  const { uid, mode } = fs.statSync(at('a'));
  // Nothing is refused to root.
  const script = `const { writeFile } = await import(process.argv[1]); if (${isRoot}) process.setuid(${NOBODY});
    await writeFile('a', 'new', 'anything').catch(({ message }) => console.log(message));`;
  const { stdout } = spawnSync(
    process.execPath,
    [...PROGRAM.slice(0, 2), '--input-type=module', '-e', script, join(ROOT, 'src/tools/cli/write-file.ts')],
    { cwd: at('.'), encoding: 'utf8' },
  );
  fs.chmodSync(at('.'), 0o755);
  expect(stdout).toBe(content === 'old' ? 'tagwright cannot write a: permission is denied\n' : '');
  expect([contents(), fs.statSync(at('a'))]).toMatchObject([{ a: content }, { uid, mode }]);
  expect(Object.keys(contents())).toEqual(['a']);
});

describe('migrate', () => {
  const files = {
    'tsconfig.json': HONO,
    'a.tsx': VIEW,
    'b.tsx': `${VIEW}export const b = (c) => <p onclick={c} />;`,
  };

  it('finishes the whole move and lists its notes before it ends on Ctrl-C', () => {
    const [whole, stopped] = [project(files), project(files)];
    const { stdout } = whole.tagwright('migrate --write');
    expect(stdout).toContain('b.tsx:');
    expect(
      stopped.tagwright('migrate --write', { meanwhile: "process.kill(process.pid, 'SIGINT')" }),
    ).toMatchObject({ signal: 'SIGINT', stdout });
    expect(stopped.contents()).toEqual(whole.contents());
  });

  describe('with a file for the browser that is saved', () => {
    const ISLAND = `'use client';\n${VIEW}`;
    const meanwhile = "fs.appendFileSync('b.tsx', '// mine')";

    it('before the first write, leaves it its library', () => {
      const { read, tagwright } = project({ ...files, 'b.tsx': ISLAND });
      expect(tagwright('migrate --write', { meanwhile, when: 'accessSync' })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/b\.tsx: it has changed.*\nChanged 1 file.*; 1 failed/),
      });
      expect([read('tsconfig.json'), read('b.tsx')]).toEqual([HONO, `${ISLAND}// mine`]);
      expect(read('a.tsx')).toMatch(/@jsxImportSource tagwright.* class=/s);
      expect(tagwright('migrate --write').status).toBe(0);
      expect(read('tsconfig.json')).toContain('tagwright');
      expect(read('b.tsx')).toMatch(/@jsxImportSource hono\/jsx.*className.*mine/s);
    });

    it('after its configuration has moved, says how to keep its library', () => {
      const { read, tagwright } = project({ ...files, 'b.tsx': ISLAND });
      expect(tagwright('migrate --write', { meanwhile }).stderr).toMatch(
        /b\.tsx: it has changed.*@jsxImportSource hono\/jsx/,
      );
      expect(read('b.tsx')).toBe(`${ISLAND}// mine`);
    });
  });

  it('does not bring back a file that is deleted meanwhile', () => {
    const { at, tagwright } = project(files);
    expect(tagwright('migrate --write', { meanwhile: "fs.rmSync('b.tsx')" }).stderr).toContain(
      'b.tsx: it has changed',
    );
    expect(fs.existsSync(at('b.tsx'))).toBe(false);
  });

  it.each([
    ['--write', { 'tagwright.json': '{ "exclude": ["b.tsx"' }],
    ['', { 'tagwright.json': '{ "exclued": ["b.tsx"] }' }],
    ['--write a.tsx', { 'tagwright.json': '[]' }],
    ['--write "*.tsx"', { 'tagwright.json': '[]' }],
    ['--write', { 'c/tagwright.json': '{', 'c/a.tsx': VIEW }],
    ['--write', { 'c/tagwright.json': '{', 'c/d/tagwright.json': '{}', 'c/d/a.tsx': VIEW }],
  ])('%s stops at the settings of %j', (args, more) => {
    const { tagwright, contents } = project({ ...files, ...more });
    const before = contents();
    expect(tagwright(`migrate ${args}`)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/tagwright\.json:1:\d+: .*\nNothing was changed/),
    });
    expect(contents()).toEqual(before);
  });
});

it.each(['convert a.html', 'check --format json', 'check --format sarif'])(
  '%s fails if the file that it is sent to is cut short',
  (command) => {
    const { tagwright } = project({ 'a.html': '<p lang="?">a</p>'.repeat(200), 'tagwright.json': '{}' });
    expect(tagwright(`${command} > out 2> /dev/null`).status).toBe(command.startsWith('check') ? 1 : 0);
    expect(tagwright(`${command} > out`, { before: FULL })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot write to standard output'),
    });
  },
);

describe('what is printed', () => {
  const SIGNS = [...'\t\x01\x07\b\v\f\x1b\x7f\x85\x9b\xa0\u061c\u200e\u200f\u2028\u2029\u202e\u2066\ufeff😀'];

  it('by convert is what it writes, renders each character, and cannot command a terminal', async () => {
    const markup = SIGNS.map(
      (sign) =>
        `<script>${sign}go("${sign}")</script><style>a{content:"${sign}"}</style><!--${sign}--><pre title="${sign}" onclick="f('${sign}')">${sign}</pre>`,
    ).join('');
    const { at, read, tagwright } = project({ 'a.html': `<div title="${LONG}">${markup}</div>` });
    tagwright('convert a.html --out-dir .');
    tagwright('convert a.html > printed.ts');
    expect([tagwright('convert a.html').stdout, read('printed.ts')]).toEqual([read('a.ts'), read('a.ts')]);
    expect(read('a.ts')).toContain('js`\tgo(');
    expect(read('a.ts')).not.toMatch(/(?![\t\n])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u);
    const { default: page } = await import(at('printed.ts'));
    expect(parseFragment(String(page()))).toEqual(parseFragment(read('a.html')));
  });

  it('by check names each file as it is', () => {
    const name = `a${SIGNS.join('')}.html`;
    const { tagwright } = project({ [name]: '<p id="">', 'b\t\u200f.html': '<p id="">' });
    expect(JSON.parse(tagwright('check --format json').stdout)[0].file).toBe(name);
    const [{ locations }] = JSON.parse(tagwright('check --format sarif').stdout).runs[0].results;
    expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(name);
    const { stdout } = tagwright('check --format github');
    expect(stdout).toContain('file=b\t\u200f.html,');
    expect(stdout).not.toMatch(/(?![\t\n])\p{Cc}/u);
  });
});
