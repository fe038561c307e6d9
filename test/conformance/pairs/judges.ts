import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { askNu } from '../../support/nu.js';
import { ROOT, tsc } from '../../support/project.js';

const NAMESPACES = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  math: 'http://www.w3.org/1998/Math/MathML',
};

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function asXml(tree) {
  if (typeof tree === 'string') return tree;
  const attributes = Object.entries({
    ...tree.attributes,
    ...(NAMESPACES[tree.name] && { xmlns: NAMESPACES[tree.name] }),
  });
  const written = attributes
    .map(([name, value]) => ` ${name}="${value === true ? '' : (value.code ?? value)}"`)
    .join('');
  if (VOID.test(tree.name) && tree.children.length === 0) return `<${tree.name}${written}/>`;
  return `<${tree.name}${written}>${tree.children.map(asXml).join('')}</${tree.name}>`;
}

function asCall(tree, parent) {
  // Code is written with `js`; that is a rule of safety, not of HTML.
  if (typeof tree === 'string') return parent === 'script' ? `js\`${tree}\`` : JSON.stringify(tree);
  const attributes = Object.entries(tree.attributes).map(
    ([name, value]) => `'${name}': ${value.code ? `js\`${value.code}\`` : JSON.stringify(value)}`,
  );
  const args = [
    ...(attributes.length > 0 ? [`{ ${attributes.join(', ')} }`] : []),
    ...tree.children.map((child) => asCall(child, tree.name)),
  ];
  return `${{ var: 'h.var_', svg: 'svg', math: 'math' }[tree.name] ?? `h.${tree.name}`}(${args.join(', ')})`;
}

function freshFolder(name) {
  const folder = join(ROOT, 'out', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Nu's first error for each document, if any. They are XML, so that no parser repairs them. */
export function nuErrors(documents) {
  const folder = freshFolder('pairs-nu');
  const parts = ['xml', 'html'].map((name) => freshFolder(`pairs-nu/${name}`));
  for (const [index, xml] of documents.map(asXml).entries()) {
    // XML documents may not hold `noscript`, so those few go as HTML. Each change of type reloads Nu's schema.
    const isHtml = xml.includes('<noscript');
    writeFileSync(
      join(folder, isHtml ? `html/${index}.html` : `xml/${index}.xhtml`),
      isHtml ? `<!DOCTYPE html>${xml}` : xml,
    );
  }
  const errors = new Array(documents.length);
  for (const { url, message } of askNu(['--errors-only', '--no-langdetect', ...parts]))
    errors[Number.parseInt(basename(url), 10)] ??= message;
  rmSync(folder, { recursive: true });
  return errors;
}

const CASES_PER_FILE = 500;
const IMPORTS =
  "import * as h from 'tagwright'; import { js } from 'tagwright'; import { svg } from 'tagwright/svg'; import { math } from 'tagwright/mathml';";

/** The compiler's first error for each document, if any. */
export const compilerErrors = (documents) =>
  compileLines(
    IMPORTS,
    documents.map((tree) => asCall(tree)),
  );

/** The compiler's first error for each expression, if any. `header` is one line. */
export function compileLines(header, expressions) {
  const folder = freshFolder(`pairs-ts-${process.pid}`);
  for (let first = 0; first < expressions.length; first += CASES_PER_FILE) {
    const lines = expressions.slice(first, first + CASES_PER_FILE).map((expression) => `${expression};`);
    writeFileSync(join(folder, `${first}.ts`), [header, ...lines].join('\n'));
  }
  writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../../tsconfig.json", "include": ["."] }');
  const errors = new Array(expressions.length);
  for (const line of tsc('7', ['-p', folder])
    .output.split('\n')
    .filter((text) => /^\S/.test(text))) {
    const [, first, row, message] = /^out\/pairs-ts-\d+\/(\d+)\.ts\((\d+),\d+\): (.*)/.exec(line) ?? [];
    if (!message || row === '1') throw new Error(`The compiler failed: ${line}`);
    errors[Number(first) + Number(row) - 2] ??= message;
  }
  rmSync(folder, { recursive: true });
  return errors;
}
