// The examples of `docs/testing.md` for Node's test runner, with the packed package.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { install, manifest, packInto, ROOT, succeed } from '../support/project.js';

const page = readFileSync(join(ROOT, 'docs/testing.md'), 'utf8');
const jsxPage = readFileSync(join(ROOT, 'docs/jsx.md'), 'utf8');
const fileNamed = (name) => new RegExp(`^// ${name}\\n(.*?)^\`\`\``, 'ms').exec(page)[1];
const scratch = mkdtempSync(join(tmpdir(), 'tagwright-'));
const cwd = join(scratch, 'project');
const write = (name, text) => writeFileSync(join(cwd, name), text);

// The default reporter differs between versions of Node.
const TAP = '--test-reporter=tap';

beforeAll(() => {
  install(cwd, packInto(scratch), `tsx@${manifest.devDependencies.tsx}`);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('node --test runs views', () => {
  write('item.test.js', fileNamed('item.test.js'));
  const output = succeed(process.execPath, ['--test', TAP], { cwd });
  expect(output).toMatch(/^ok 1 - an item links to its tea$/m);
});

it('tsx --test runs JSX, with the options of docs/jsx.md', () => {
  write('tsconfig.json', /^```json\n(.*?)^```/ms.exec(jsxPage)[1]);
  write('menu.test.tsx', fileNamed('menu.test.tsx'));
  const output = succeed('npx', ['tsx', '--test', TAP, 'menu.test.tsx'], { cwd });
  expect(output).toMatch(/^ok 1 - the menu lists the teas$/m);
});
