// The checker's table of packages, against what the real packages render.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { ruleOptionsOf } from '../../src/tools/check/options.js';
import { BUILT_IN } from '../../src/tools/check/source/packages/table.js';
import { forEachView } from '../../src/tools/check/source/views.js';
import { Project } from '../../src/tools/source/project.js';
import { parseSource } from '../../src/tools/source/source.js';
import { useScratchFile } from '../support/files.js';
import { install, ROOT, succeed } from '../support/project.js';
import { HEADING, useOf } from './packages/cases.js';

const PACKAGES = `@emotion/react@11.14.0 @emotion/styled@11.14.1 @fortawesome/fontawesome-svg-core@7.3.1
  @fortawesome/react-fontawesome@3.5.0 @headlessui/react@2.2.10 @heroicons/react@2.2.0
  @mui/icons-material@9.6.0 @mui/material@9.6.0 @phosphor-icons/react@2.1.10
  @primer/octicons-react@19.38.0 @radix-ui/react-icons@1.3.2 @remixicon/react@4.9.0
  @tabler/icons-react@3.57.0 framer-motion@15.0.3 jsdom@26.1.0 lucide-react@1.95.0 mobx@7.1.8
  mobx-react@10.0.2 mobx-react-lite@5.1.4 motion@15.0.2 next@16.5.3 radix-ui@1.9.1 react@19.3.1
  react-bootstrap-icons@1.11.6 react-dom@19.3.1 react-feather@2.0.10 react-icons@5.7.0
  react-router@7.18.8 react-router-dom@7.18.8 styled-components@6.7.0`.split(/\s+/);

const { folder } = useScratchFile();
const cwd = join(folder, 'project');

/** What the user may write. The checker has to read it as the same elements, with no attribute that is not rendered. */
const STYLED = [
  'styled.a`top: 0` => <It href="/a" id="b" $wide><b /></It>',
  'styled("ul")({}) => <It as="ol" start={2} />',
  'styled(styled.p``)`` => <It />',
  'styled(styled.p``)`` => <It as="b" />',
  'styled(({ as, children }) => <p><i>{children}</i></p>)`` => <It as="div"><b /></It>',
];
const WITH_METHODS = [
  'styled.input.attrs({ type: "radio" }).withConfig({ displayName: "a" })`` => <It name="a" />',
  'styled.img.attrs((props) => ({ alt: props.$text }))`` => <It $text="a" />',
  'styled(styled.p.attrs({ as: "div", id: "a" })``).attrs({ as: "b", id: "b" })`` => <It />',
];

const imports = [];
const cases = {};

/** Imports the export, and gives the expression for it. */
function imported(specifier, name) {
  const [first, ...members] = name.split('.');
  const local = `Import${imports.length}`;
  imports.push(`import { ${first} as ${local} } from '${specifier}';`);
  return [local, ...members].join('.');
}

function addCase(label, { parents = [], beside = '' }, component, jsx) {
  const view = parents.reduceRight(
    (inner, parent, index) => `<${parent}>${inner}${index === 0 ? beside : ''}</${parent.split(' ')[0]}>`,
    `<section data-place="">${jsx}</section>`,
  );
  cases[label] = `() => { const It = ${component}; return ${view}; }`;
}

let results = {};
/** What was rendered in the place of the component. */
function rendered(label) {
  expect(results[label].error).toBeUndefined();
  return results[label].filter(({ name }) => name !== 'style');
}
const within = (elements) => elements.flatMap((element) => [element, ...within(element.children)]);
const namesOf = (elements) => elements.map(({ name }) => name);

function testComponent(key, entry, use, component) {
  const child = /^(img|input|select|svg|textarea)$/.test(entry.name) ? '' : '<mark />';
  const add = (label, props, content = child) =>
    addCase(label, use, component, `<It ${use.props} ${props}>${content}${use.inside}</It>`);
  add(key, entry.kind === 'element' || entry.kind === 'slot' ? 'aria-hidden="false"' : '');
  if (entry.kind === 'elsewhere')
    it('writes nothing in its place', () => expect(namesOf(within(rendered(key)))).not.toContain('mark'));
  else if (entry.kind !== 'element')
    it('writes its child', () => {
      expect(rendered(key)[0].name).toBe('mark');
      expect('aria-hidden' in rendered(key)[0].attributes).toBe(entry.kind === 'slot');
    });
  else
    it(`writes <${entry.name}>`, () => {
      const [element] = rendered(key);
      expect(element.name).toBe(entry.name);
      if (child) expect(namesOf(within(element.children))).toContain('mark');
      expect(Object.keys(element.attributes)).toEqual(expect.arrayContaining(entry.adds ?? []));
      if (entry.addsMore) return;
      expect(Object.keys(element.attributes).filter((name) => /^(aria-label|title)/.test(name))).toEqual([]);
      expect(namesOf(element.children)).not.toContain('title');
    });
  if (entry.slotProp) {
    add(`${key} as a slot`, entry.slotProp, '<mark />');
    it(`writes no <${entry.name}> around its child with ${entry.slotProp}`, () => {
      const all = within(rendered(`${key} as a slot`));
      expect(namesOf(all)).toContain('mark');
      expect(all.length).toBeLessThan(within(rendered(key)).length + (child ? 0 : 1));
    });
  }
  if (entry.elementProp) {
    add(`${key} as another`, `${entry.elementProp}="article"`);
    it(`writes the element that ${entry.elementProp} names`, () =>
      expect(rendered(`${key} as another`)[0].name).toBe('article'));
  }
}

function expectSame(read, real) {
  expect(namesOf(read)).toEqual(namesOf(real));
  for (const [index, { attributes, children }] of read.entries()) {
    for (const [name, { value }] of attributes)
      if (value !== undefined) expect(real[index].attributes[name]).toBe(value);
    expect([...attributes.keys()]).toEqual(expect.arrayContaining(Object.keys(real[index].attributes)));
    expectSame(children, real[index].children);
  }
}

function testStyled(key, { passesAs }, { specifier, name }, styled) {
  for (const example of passesAs ? STYLED : [...STYLED, ...WITH_METHODS]) {
    const [, component, jsx] = /^(.*) => (<It.*)$/.exec(example);
    addCase(`${key} ${example}`, {}, component.replaceAll('styled', styled), jsx);
    it(example, () => {
      const code = `/** @jsxImportSource react */ import { ${name} as styled } from '${specifier}'; const It = ${component}; ${jsx}`;
      const views = [];
      const project = new Project({ allJsx: true });
      forEachView(parseSource(join(cwd, 'a.jsx'), code), project, ruleOptionsOf(''), (nodes) =>
        views.push(nodes),
      );
      expectSame(views.at(-1), rendered(`${key} ${example}`));
    });
  }
}

describe.each(Object.entries(BUILT_IN).filter(([, { kind }]) => kind !== 'unknown'))('%s', (key, entry) => {
  if (key.includes('/macro#')) {
    // Babel replaces the import of a macro with that of its package.
    it('is as its package', () => expect(entry).toEqual(BUILT_IN[key.replace('/macro', '')]));
    return;
  }
  const use = useOf(key);
  const value = imported(use.specifier, use.name);
  if (entry.kind === 'styled') testStyled(key, entry, use, value);
  else if (entry.kind === 'wrapper')
    testComponent(key, { kind: 'children' }, use, `${value}(({ children }) => children)`);
  else
    testComponent(key, entry.kind === 'namesake' ? { kind: 'element', name: 'article' } : entry, use, value);
});

beforeAll(() => {
  install(cwd, '--ignore-scripts', '--legacy-peer-deps', '--omit=optional', '--no-audit', ...PACKAGES);
  cpSync(join(ROOT, 'test/conformance/packages'), cwd, { recursive: true });
  const list = Object.entries(cases).map(([label, view]) => `${JSON.stringify(label)}: ${view},`);
  writeFileSync(
    join(cwd, 'cases.jsx'),
    [HEADING, ...imports, 'export const cases = {', ...list, '};'].join('\n'),
  );
  // Without this, a default import from CommonJS would follow Node's rules, and not those of a bundler.
  writeFileSync(join(cwd, 'package.json'), '{}');
  buildSync({
    entryPoints: [join(cwd, 'render.jsx')],
    outfile: join(cwd, 'bundle.cjs'),
    bundle: true,
    format: 'cjs',
    jsx: 'automatic',
    logLevel: 'error',
  });
  succeed(process.execPath, ['main.cjs'], { cwd });
  results = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));
}, 900_000);
