// The public names, which are kept for good.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { Project, ts } from 'ts-morph';
import { describe, expect, it } from 'vitest';
import { ENTRIES, ROOT } from './support/project.js';
import snapshot from './surface.json';

const project = new Project({
  tsConfigFilePath: join(ROOT, 'tsconfig.json'),
  skipAddingFilesFromTsConfig: true,
});
const fileOf = (entry) => join(ROOT, 'src', `${entry.split('/')[1] ?? 'index'}.ts`);
for (const entry of ENTRIES) project.addSourceFileAtPath(fileOf(entry));

/** Tags and their attribute types follow the specification; all else is chosen by hand. A type is marked `type `. */
function exportsOf(entry) {
  const names = { chosen: [], generated: [] };
  for (const symbol of project.getSourceFile(fileOf(entry)).getExportSymbols()) {
    const target = symbol.getAliasedSymbol() ?? symbol;
    const isGenerated = /generated\/\w+\//.test(target.getDeclarations()[0].getSourceFile().getFilePath());
    names[isGenerated ? 'generated' : 'chosen'].push(
      (target.getFlags() & ts.SymbolFlags.Value ? '' : 'type ') + symbol.getName(),
    );
  }
  return names;
}

it('the entries are those of the snapshot', () => expect(ENTRIES).toEqual(Object.keys(snapshot)));

describe.each(ENTRIES)('%s', (entry) => {
  const { chosen, generated } = exportsOf(entry);

  it('exports exactly the chosen names of the snapshot', () =>
    expect(chosen.sort()).toEqual(snapshot[entry].chosen));

  it('has lost no tag or attribute type, though a spec update may add some', () => {
    expect(snapshot[entry].generated.filter((name) => !generated.includes(name))).toEqual([]);
  });

  it('has each chosen name in the reference', () => {
    const sections = readFileSync(join(ROOT, 'docs/reference.md'), 'utf8').split(/^## /m);
    const section = sections.find((text) => text.split('\n')[0].includes(`\`${entry}\``));
    expect(
      chosen.filter((name) => !new RegExp(`\`(await )?${name.replace('type ', '')}\\b`).test(section)),
    ).toEqual([]);
  });
});

describe('a bundle', () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      metafile: true,
    });

  it('of div and render holds no other tag, and does not grow unnoticed', () => {
    const { text } = bundle("export { div, render } from './src/index.ts'").outputFiles[0];
    expect(text.match(/=[\w$]+\("[a-z\d]+"(,[\w$]+)?\)/g)).toEqual([expect.stringContaining('("div")')]);
    expect(text).not.toMatch(/Suspense|ErrorBoundary|outlet|withId|only\(\)|once\(\)/);
    expect(gzipSync(text).length).toBeLessThan(8000);
  });

  it.each([
    'index',
    'svg',
    'mathml',
    'xhtml',
    'xml',
    'jsx-runtime',
    'jsx-dev-runtime',
    'htmx',
    'alpine',
    'strict',
    'email',
  ])('of %s needs no dependency', (name) => {
    const { inputs } = bundle(`export * from './src/${name}.ts'`).metafile;
    expect(Object.keys(inputs).filter((path) => !/^(src|generated|<stdin>)/.test(path))).toEqual([]);
  });
});
