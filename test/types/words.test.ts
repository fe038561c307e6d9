import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'tagwright/check';
import { expect, it } from 'vitest';
import { namesWithoutWords } from '../../codegen/words/index.js';
import snapshot from '../../generated/snapshot.json';
import { ROOT } from '../support/project.js';

const generated = (name) => readFileSync(join(ROOT, 'generated', name), 'utf8');

it('a name that has no words yet is listed', () => {
  const spec = structuredClone(snapshot);
  const before = namesWithoutWords(spec);
  spec.elements.a.attributes.novel = { accepts: ['text'], keywords: [] };
  spec.elements.novel = { ...spec.elements.span, name: 'novel' };
  expect(namesWithoutWords(spec).filter((name) => !before.includes(name))).toEqual([
    '`<novel>`',
    '`novel` on `<a>`',
  ]);
});

it.each([
  ['<center></center>', 'html/tags.ts', 'use the CSS property text-align, or margin: auto'],
  ['<table cellpadding="0"></table>', 'html/attributes.ts', 'use the CSS property padding on the cells'],
  ['<ul type="disc"></ul>', 'html/attributes.ts', 'use the CSS property list-style-type'],
])('the checker and the editor give one advice for %s', (markup, file, advice) => {
  expect(check(markup)[0].message).toContain(`is obsolete: ${advice}`);
  expect(generated(file)).toContain(`@deprecated Obsolete: ${advice}.`);
});
