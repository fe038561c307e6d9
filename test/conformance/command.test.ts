import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commandIn, PROGRAM } from '../support/command.js';
import { useScratchFile } from '../support/files.js';
import { manifest } from '../support/project.js';

const { folder: cwd } = useScratchFile();
const tagwright = commandIn(cwd);

for (const folder of ['blog', 'node_modules', '.git'])
  mkdirSync(join(cwd, 'site', folder), { recursive: true });
for (const [name, content] of Object.entries({
  'index.html': '<p>a',
  'binary.html': '\0\0\0',
  'blog/post.HTM': '<img>',
  'notes.txt': 'a',
  'node_modules/readme.html': '<p>a',
  '.git/index.html': '<p>a',
})) {
  writeFileSync(join(cwd, 'site', name), content);
}

describe('the command line', () => {
  it('decodes standard input, and keeps code and messages apart', () => {
    const { status, stdout, stderr } = tagwright('convert', Buffer.from('<ul>\x80</ul>', 'latin1'));
    expect([status, ...stderr.split('\n')]).toEqual([
      0,
      expect.stringMatching(/^<stdin>:1:5: .* so it was read as windows-1252/),
      '<stdin>:1:5: <ul> does not take text; cast to SafeHtml',
      '',
    ]);
    expect(stdout).toContain("return ul(text('€') as SafeHtml);");
  });

  it('reads .xhtml as XML, and says where HTML leaves a tag open', () => {
    const markup = '<script src="a.js"/><p>a</p>';
    writeFileSync(join(cwd, 'a.xhtml'), markup);
    expect(tagwright('convert a.xhtml')).toMatchObject({
      stdout: expect.stringContaining("concat(script({ src: 'a.js' }), p('a'))"),
      stderr: '',
    });
    expect(tagwright('convert', markup).stderr).toContain('<stdin>:1:1: in HTML, <script/> stays open');
  });

  it('converts a folder, carries on past a bad file, and overwrites only with --force', () => {
    const first = tagwright('convert site --out-dir views');
    expect(first).toMatchObject({ status: 1, stdout: '' });
    expect(first.stderr).toMatch(
      /cannot read site\/binary.html: .*binary.*site\/blog\/post.HTM:1:1: .*Converted 2 of 3 files; 1 failed.\n$/s,
    );
    expect(
      readdirSync(join(cwd, 'views'), { recursive: true })
        .map((file) => file.replaceAll('\\', '/'))
        .sort(),
    ).toEqual(['blog', 'blog/post.ts', 'index.ts']);

    writeFileSync(join(cwd, 'views/index.ts'), 'edited');
    expect(tagwright('convert site/index.html --out-dir views')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Use --force'),
    });
    expect(readFileSync(join(cwd, 'views/index.ts'), 'utf8')).toBe('edited');
    expect(tagwright('convert site/index.html site/blog/post.HTM --out-dir views --force').status).toBe(0);
    expect(readFileSync(join(cwd, 'views/index.ts'), 'utf8')).toContain("p('a')");
  });

  it.each([
    ['--help', 0, 'stdout', 'Usage: tagwright convert'],
    ['--version', 0, 'stdout', `${manifest.version}\n`],
    ['convert missing.html', 1, 'stderr', 'cannot read missing.html: there is no such file'],
    [
      'convert site/index.html --out-dir site/notes.txt',
      1,
      'stderr',
      'site/notes.txt cannot be made a folder',
    ],
    ['', 2, 'stderr', 'a command is needed'],
    ['convert --fast', 2, 'stderr', "Unknown option '--fast'"],
    ['convert a.html b.html', 2, 'stderr', 'need --out-dir'],
    ['convert site', 2, 'stderr', 'need --out-dir'],
    ['convert --out-dir views', 2, 'stderr', 'files or a folder to convert'],
  ])('"%s" exits with %i', (args, status, stream, message) => {
    expect(tagwright(args)).toEqual({
      status,
      stdout: '',
      stderr: '',
      [stream]: expect.stringContaining(message),
    });
  });

  it('is quiet on a closed pipe', async () => {
    const child = spawn(process.execPath, [...PROGRAM, 'convert'], { cwd });
    const messages = child.stderr.toArray();
    child.stdout.destroy();
    child.stdin.end('<p>a</p>'.repeat(20_000));
    expect([(await once(child, 'close'))[0], await messages]).toEqual([0, []]);
  });
});
