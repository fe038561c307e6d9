// What made-up changes of the spec packages do to the checker and to the output, and what the update says of them.

import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'webidl2';
import { buildSpec, generateFiles, writeFiles } from '../../codegen/generate.js';
import { updateSpec } from '../../codegen/update/update.js';
import { useScratchFile } from '../support/files.js';
import { copyProject, ROOT, succeed, tsc } from '../support/project.js';
import { section, sourcesWith, update } from '../support/spec-changes.js';

const scratch = useScratchFile();

const retype =
  (element, name, type) =>
  ({ lint }) =>
    Object.assign(lint(element).attributes[name], { type });
const role = (sources, name) => sources.lint.def['#aria']['1.3'].roles.find((each) => each.name === name);

it.each(
  [
    [
      retype('details', 'open', { enum: ['true', 'false'] }),
      '`open` now writes `true` and `false` as words, where `false` left it out.',
    ],
    [retype('ol', 'reversed', 'Any'), '`reversed` now writes `0`, where that meant `false`.'],
    [retype('ol', 'start', 'Boolean'), '`start` now treats `0` as `false`.'],
    [retype('th', 'abbr', 'URL'), '`abbr` is now guarded as a URL, so an unsafe value is not written.'],
    [
      retype('th', 'abbr', { token: 'Any', separator: 'space' }),
      '`abbr` now joins an array, where it threw.',
    ],
    [retype('th', 'abbr', 'DOMID'), '`abbr` is now a reference to ids in trees.'],
    [({ lint }) => Object.assign(lint('q').contentModel, { contents: false }), '`<q>` is now void'],
    [
      ({ lint }) => Object.assign(lint('wbr').contentModel, { contents: true }),
      '`<wbr>` is now written with the syntax `normal`',
    ],
    [
      ({ lint }) => Object.assign(lint('ol').attributes, { novel: { type: 'Boolean' } }),
      '`novel` now treats `0` as `false`. The name is new',
    ],
  ].map(([change, line]) => [line, change]),
)('the update stops: %s', (line, change) => {
  const { isStopped, summary } = update(change);
  expect(isStopped).toBe(true);
  expect(section(summary, 'Output')).toContainEqual(expect.stringContaining(line));
});

it.each(
  [
    [
      retype('q', 'cite', 'NonEmptyURL'),
      '`cite` on `<q>` must now be a URL that is not empty (before: a valid URL).',
    ],
    [
      ({ lint }) => Object.assign(lint('ol').attributes.start, { condition: '[reversed]' }),
      '`start` on `<ol>` is now allowed only where the element matches `[reversed]`.',
    ],
    [
      ({ lint }) => Object.assign(lint('ol').attributes.start, { required: '[reversed]' }),
      '`start` on `<ol>` is now required where the element matches `[reversed]`.',
    ],
    [
      ({ lint }) =>
        lint('ul').contentModel.contents.splice(0, 1, { oneOrMore: 'li' }, { optional: 'script' }),
      '`<ul>` must now hold `li+, script?`.',
    ],
    [
      ({ lint }) => Object.assign(lint('ul').aria, { permittedRoles: false }),
      '`<ul>` now takes no other role.',
    ],
    [
      ({ sources }) => role(sources, 'note').ownedProperties.push({ name: 'aria-level', required: true }),
      'The role `note` now needs `aria-level`.',
    ],
    [
      ({ sources }) => Object.assign(role(sources, 'note'), { requiredContextRole: ['list'] }),
      'The role `note` must now be inside one of `list`.',
    ],
    [
      ({ sources }) => Object.assign(role(sources, 'note'), { isAbstract: true }),
      'The role `note` is no longer known.',
    ],
    [
      ({ sources }) =>
        Object.assign(
          sources.media.find(({ name }) => name === 'hover'),
          { syntax: 'hover' },
        ),
      'The media feature `hover` no longer takes `none`.',
    ],
    [({ lint }) => delete lint('ol').attributes.start, '`start` on `<ol>` is now reported as obsolete.'],
  ].map(([change, line]) => [line, change]),
)('the changelog gets: %s', (line, change) => {
  const { isStopped, summary } = update(change);
  expect([isStopped, section(summary, 'Stricter')]).toEqual([false, [line]]);
});

it('a check that only lets more pass is not listed as stricter', () => {
  const { summary } = update(({ lint }) => Object.assign(lint('ul').aria, { permittedRoles: true }));
  expect([section(summary, 'Stricter'), section(summary, 'Looser')]).toEqual([
    [],
    ['`<ul>` now takes any role.'],
  ]);
});

it('handlers follow the IDL, but not its proposals or the properties of one interface', () => {
  const { spec } = buildSpec(
    sourcesWith(({ sources: { idl } }) => {
      const mixin = (name, handler) =>
        `partial interface mixin ${name} { attribute EventHandler ${handler}; };`;
      idl.html.push(...parse(mixin('WindowEventHandlers', 'onstandard')));
      idl.novel = parse(
        mixin('GlobalEventHandlers', 'onproposed') + mixin('GlobalEventHandlers', 'onfocusin'),
      );
    }),
  );
  const among = (table) =>
    ['onstandard', 'onproposed', 'onfocusin', 'onfullscreenchange'].filter((name) => name in table);
  expect([among(spec.groups.Event.attributes), among(spec.elements.body.attributes)]).toEqual([
    ['onfocusin'],
    ['onstandard'],
  ]);
});

describe('elements that are described after their release', () => {
  const list = ({ listed }) =>
    listed.push(...['spoiler', 'gap'].map((name) => ({ name, href: 'https://example.com' })));
  const describeThem = (data) => {
    list(data);
    data.sources.lint.specs.push(
      { ...data.lint('span'), name: 'spoiler' },
      { ...data.lint('wbr'), name: 'gap' },
    );
    data.categories['#flow'].push('spoiler', 'gap');
    data.categories['#phrasing'].push('gap');
    data.categories['#interactive'].push('spoiler');
  };
  const released = update(list);
  const next = (acceptsOutput) =>
    updateSpec(released.spec, released.kept, sourcesWith(describeThem), acceptsOutput);

  it('stop the update if one is void', () => {
    const { isStopped, summary } = next(false);
    expect([released.isStopped, isStopped]).toEqual([false, true]);
    expect(section(summary, 'Output')).toEqual([
      expect.stringMatching(/^`<gap>` is now void.*still compiles, but throws/),
    ]);
    expect(section(summary, 'Stricter').join()).toContain(
      '`<spoiler>` and `<gap>` now has its place and its children checked',
    );
  });

  it('stay described in the next update', () => {
    const { spec, kept } = next(true);
    const again = updateSpec(spec, JSON.parse(JSON.stringify(kept)), sourcesWith(describeThem));
    expect(again.spec).toEqual(spec);
    expect(again.summary).toContain('No name or rule changes.');
  });

  it('are checked and written as described, while programs keep compiling', () => {
    const cwd = join(scratch.folder, 'project');
    copyProject(cwd);
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    writeFiles(join(cwd, 'generated'), generateFiles(next(true).spec));
    writeFileSync(
      join(cwd, 'src/program.ts'),
      `import { check } from './check.js';
      import { a, button, div, gap, noscript, type Phrasing, type SafeHtml, spoiler, ul } from './index.js';
      export const inline = (): SafeHtml<Phrasing>[] => [a(spoiler()), noscript(spoiler())];
      export const withChildren = (): unknown => gap('a');
      const pages = [div(spoiler(gap())), spoiler(div()), ul(spoiler()), button(spoiler())].map(String);
      console.log(JSON.stringify(pages.map((page) => [page, check(page).some(({ severity }) => severity === 'error')])));`,
    );
    expect(tsc('7', ['-p', cwd]).output).toBe('');
    expect(JSON.parse(succeed('npx', ['tsx', 'src/program.ts'], { cwd }))).toEqual([
      ['<div><spoiler><gap></spoiler></div>', false],
      ['<spoiler><div></div></spoiler>', true],
      ['<ul><spoiler></spoiler></ul>', true],
      ['<button><spoiler></spoiler></button>', true],
    ]);
  });
});
