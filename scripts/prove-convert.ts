// Converts each page in a folder, compiles the modules under `strict` with both compilers, renders them, and compares the DOMs with the
// originals'. They must give the same bytes after `compile`. Run it with `npm run prove:convert -- FOLDER`.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { tokenize } from '@csstools/css-tokenizer';
import { type DefaultTreeAdapterTypes, html, parse, parseFragment } from 'parse5';
import { compile } from '../src/compiler.js';
import { readPage } from '../src/markup/files/read-page.js';
import { isDocument } from '../src/markup/parse/is-document.js';
import { findPages } from '../src/tools/cli/files.js';
import { convert } from '../src/tools/convert/index.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

const cssTokens = (css: string): unknown[] =>
  tokenize({ css })
    .filter(([type]) => !/^(whitespace|CDO)/.test(type))
    .map(([type, text, , , data]) => (/^(comment|bad-)/.test(type) ? type : (data ?? text)));

/** A node as data to compare. Without `exact`, white space is left out of the text. The text of a `noscript` is parsed. */
function shapeOf(node: DefaultTreeAdapterTypes.Node, exact: boolean, scripting = true): unknown {
  if ('value' in node) return exact ? node.value : node.value.replace(/[ \t\n]/g, '');
  if (!('childNodes' in node))
    return 'data' in node ? { comment: node.data } : [node.name, node.publicId, node.systemId];
  let children = ('content' in node ? node.content : node).childNodes;
  const [first] = children;
  if (
    node.nodeName === 'noscript' &&
    scripting &&
    node.namespaceURI === html.NS.HTML &&
    first &&
    'value' in first
  )
    children = parseFragment(first.value, { scriptingEnabled: false }).childNodes;
  const attributes =
    'attrs' in node && node.attrs.map(({ prefix, name, value }) => `${prefix ?? ''}:${name}=${value}`).sort();
  const content =
    node.nodeName === 'style' && children.every((child) => 'value' in child)
      ? cssTokens(children.map((child) => child.value).join(''))
      : children
          .map((child) => shapeOf(child, exact, scripting && node.nodeName !== 'noscript'))
          .filter((shape) => shape !== '');
  return [node.nodeName, 'namespaceURI' in node && node.namespaceURI, attributes, content];
}

export function domOf(markup: string, exact: boolean, asDocument: boolean = isDocument(markup)): string {
  return JSON.stringify(shapeOf(asDocument ? parse(markup) : parseFragment(markup), exact));
}

const renderModule = async (file: string): Promise<string> =>
  String((await import(pathToFileURL(file).href)).default());

export interface Proof {
  /** What went wrong, a line each. */
  failures: string[];
  /** The ways out that each page needed. */
  waysOut: Map<string, string[]>;
  renderings: { markup: string; exact: boolean; rendered: string }[];
}

/** `pages` holds markup by name. Each is converted twice: with all its white space, and without. */
export async function prove(pages: ReadonlyMap<string, string>): Promise<Proof> {
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'out/convert-'));
  const proof: Proof = { failures: [], waysOut: new Map(), renderings: [] };
  const modules = [...pages].flatMap(([name, markup]) =>
    [true, false].map((exact) => {
      const { code, reports } = convert(markup, exact);
      const file = join(folder, exact ? 'exact' : 'default', `${name}.ts`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
      proof.waysOut.set(name, [
        ...new Set([...(proof.waysOut.get(name) ?? []), ...reports.map(({ reason }) => reason)]),
      ]);
      return { file, code, markup, exact };
    }),
  );
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "extends": "../../tsconfig.json", "compilerOptions": { "noUnusedLocals": true }, "include": ["."] }',
  );
  for (const compiler of ['typescript', 'typescript-5.9']) {
    const args = [join(ROOT, 'node_modules', compiler, 'bin/tsc'), '-p', folder, '--pretty', 'false'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0)
      proof.failures.push(
        ...`${stdout}${stderr}${compiler} failed`.split('\n').filter((line) => /^\S/.test(line)),
      );
  }
  for (const { file, code, markup, exact } of modules) {
    try {
      const rendered = await renderModule(file);
      proof.renderings.push({ markup, exact, rendered });
      if (domOf(rendered, exact, isDocument(markup)) !== domOf(markup, exact))
        throw new Error('it renders another DOM');
      const twin = file.replace(/\.ts$/, '.compiled.ts');
      writeFileSync(twin, compile(code, { filename: file }).code);
      if ((await renderModule(twin)) !== rendered) throw new Error('it renders other bytes when compiled');
    } catch (error) {
      proof.failures.push(`${relative(folder, file)}: ${(error as Error).message}`);
    }
  }
  if (proof.failures.length === 0) rmSync(folder, { recursive: true });
  else proof.failures.push(`The modules are in ${folder}`);
  return proof;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [, , folder] = process.argv;
  if (!folder) throw new Error('Usage: npm run prove:convert -- FOLDER');
  const pages = new Map<string, string>();
  for (const source of findPages([folder], console.error)) {
    const { markup, isXml } = await readPage('prove:convert', source);
    if (isXml) console.log(`${source} is left out: the proof reads pages as HTML`);
    else pages.set(relative(folder, source), markup);
  }
  const { failures, waysOut } = await prove(pages);
  for (const [name, reasons] of waysOut) for (const reason of reasons) console.log(`${name}: ${reason}`);
  console.log(
    [...failures, `${pages.size} pages, ${failures.length === 0 ? 'all pass' : 'with failures'}.`].join('\n'),
  );
  process.exitCode = failures.length > 0 || pages.size === 0 ? 1 : 0;
}
