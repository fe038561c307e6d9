// Each rule has a section in `docs/rules.md`. Its wrong example breaks that rule alone, and its right example breaks none.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'tagwright/check';
import { describe, expect, it } from 'vitest';
import { ACCESSIBILITY_RULES, ALL_RULES, SOURCE_RULES } from '../../../src/tools/check/problem.js';
import { problemsIn } from '../../support/marks.js';
import { ROOT } from '../../support/project.js';

const sections = readFileSync(join(ROOT, 'docs/rules.md'), 'utf8')
  .split(/^(?=#+ )/m)
  .filter((text) => text.startsWith('### '))
  .map((text) => ({ rule: /^### `(.*)`/.exec(text)?.[1], text }));

it('each rule has one section, and each section is a rule', () =>
  expect(sections.map(({ rule }) => rule)).toEqual(ALL_RULES));

describe.each(sections)('$rule', ({ rule, text }) => {
  const isSource = SOURCE_RULES.includes(rule);
  const language = isSource ? 'jsx' : 'html';
  const blockAfter = (start) => new RegExp(`^${start}\\n(.*?)^\`\`\``, 'ms').exec(text)?.[1];

  function problemsOf(label, accessibility) {
    const example = blockAfter(`${label}:\\n\\n\`\`\`${language}`);
    expect(example, `a block of ${language} after "${label}:"`).toBeTruthy();
    // A `json` block in the section is the `tagwright.json` of its examples.
    const settings = { ...JSON.parse(blockAfter('```json') ?? '{}'), accessibility };
    return isSource
      ? problemsIn('view.jsx', `/** @jsxImportSource tagwright */\n${example}`, settings)
      : check(example, settings);
  }

  it('the wrong example breaks this rule and no other', () => {
    const problems = problemsOf('Wrong', ACCESSIBILITY_RULES.includes(rule));
    expect([...new Set(problems.map((problem) => problem.rule))]).toEqual([rule]);
  });

  it('the right example has no problem, even with the accessibility rules on', () =>
    expect(problemsOf('Right', true)).toEqual([]));
});
