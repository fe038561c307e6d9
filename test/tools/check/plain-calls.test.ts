import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { isPlainCall } from '../../../src/tools/check/source/plain-calls.js';
import { Project } from '../../../src/tools/source/project.js';
import { useScratchFile } from '../../support/files.js';
import { projectIn } from '../../support/marks.js';

const { folder } = useScratchFile();

/** Asks about the call in each statement, in order, and gives the last answer. */
function endsInPlainCall(code) {
  const root = projectIn(folder, {
    'main.tsx': code,
    'index.ts':
      "export * from './index'; export * from './parts'; export { default as card } from './parts';",
    'parts.tsx': 'export const box = () => <div />, sum = (a, b) => a + b; export default () => box();',
  });
  const project = new Project();
  const source = project.open(join(root, 'main.tsx'), readFileSync(join(root, 'main.tsx'), 'utf8'));
  return source.program.body
    .filter(({ expression }) => expression?.type === 'CallExpression')
    .map(({ expression }) => isPlainCall(expression, source, project))
    .at(-1);
}

it.each([
  "import { sum } from './index'; sum(1, sum(2, 3))",
  "import * as parts from './index'; parts.sum(1, 2)",
  "import { get } from 'a-package'; get()",
  'rows.map((row) => row.length && row)',
  'const even = (n) => odd(n), odd = (n) => even(n); even(1)',
  'describe(() => { show(<p />); return 1; })',
  'const same = (a) => a; same(<p />); same(1)',
])('%s gives no view', (code) => expect(endsInPlainCall(code)).toBe(true));

it.each([
  "import { p } from 'tagwright'; p()",
  "import { createElement } from 'react'; createElement('p')",
  "import { box } from './index'; box()",
  "import { card } from './index'; card()",
  "import * as parts from './index'; parts.box()",
  "const { box } = require('./parts'); box()",
  "const { box } = await import('./parts'); box()",
  'const same = (a) => a; same(1); same(<p />)',
  'function f(a = <p />) { return a; } f()',
  'function f(a) { switch (a) { case 1: if (a) { const b = <p />; return b; } } } f(1)',
  'function f() { let a; [a] = [<p />]; return a; } f()',
  'const parts = {}; parts.box = () => <p />; parts.box()',
  'function f() {} Object.assign(f, { box: () => <p /> }); f.box()',
  'const a = () => [<p />, b()][0], b = () => a(); a(); b()',
])('%s is followed', (code) => expect(endsInPlainCall(code)).toBe(false));
