// Compiles each contestant to a module that exports `pages`, and `finish`, which makes a string of what a page returns.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { compile as compileViews } from '../../src/compiler.js';

export interface Contestant {
  kind: 'ours' | 'builder' | 'template' | 'baseline';
  file: string;
  jsx?: string;
  edit?: (source: string) => string;
  finish?: string;
}

const withoutSafe = (source: string): string => source.replace(/\ssafe(\s*)>/g, '$1>');
const withCodeAsChild = (source: string): string =>
  source.replace(/\s+dangerouslySetInnerHTML=\{\{ __html: (.*?) \}\}\s*>/g, '>{$1}');
/** In an attribute, @kitajs/html itself escapes only quotes. */
const withEscapedAttributes = (source: string): string =>
  `import { escapeHtml } from '@kitajs/html';${withCodeAsChild(source).replace(/=\{(product\.(?:category|url|image|name)|search)\}/g, '={escapeHtml($1)}')}`;
export const withClassName = (source: string): string => source.replace(/(?<=\s)class=/g, 'className=');
const inOurJsx = (source: string): string =>
  `import { json as asJson } from 'tagwright';${withCodeAsChild(withoutSafe(source))}`
    .replace(/classes\((\[.*?\])\)/g, '$1')
    .replace(/JSON\.stringify\((?=schema|\{ id: order)/g, 'asJson(');
const compiledByUs = (source: string, filename: string): string =>
  compileViews(source, { filename, jsxImportSource: 'tagwright' }).code;
const compiledBySolid = (source: string): string =>
  createRequire(import.meta.url)('@babel/core').transformSync(
    transformSync(source, { loader: 'tsx', jsx: 'preserve' }).code,
    {
      cwd: fileURLToPath(new URL('..', import.meta.url)),
      presets: [['babel-preset-solid', { generate: 'ssr', hydratable: false }]],
    },
  ).code;
const exporting = (name: string, from: string): string => `export { ${name} as finish } from '${from}';`;
const AS_IT_IS = 'export const finish = (markup) => markup;';
const AS_STRING = 'export const finish = (value) => value.toString();';

export const CONTESTANTS: Record<string, Contestant> = {
  tagwright: { kind: 'ours', file: 'tags.ts' },
  'tagwright JSX': {
    kind: 'ours',
    file: 'jsx.tsx',
    jsx: 'tagwright',
    edit: inOurJsx,
    finish: exporting('render', 'tagwright'),
  },
  compiled: { kind: 'ours', file: 'tags.ts', edit: (source) => compiledByUs(source, 'tags.ts') },
  'compiled JSX': {
    kind: 'ours',
    file: 'jsx.tsx',
    jsx: 'tagwright',
    edit: (source) => compiledByUs(inOurJsx(source), 'jsx.tsx'),
    finish: exporting('render', 'tagwright'),
  },
  '@kitajs/html': {
    kind: 'builder',
    file: 'jsx.tsx',
    jsx: '@kitajs/html',
    edit: withEscapedAttributes,
    finish: AS_IT_IS,
  },
  Preact: {
    kind: 'builder',
    file: 'jsx.tsx',
    jsx: 'preact',
    edit: withoutSafe,
    finish: exporting('render', 'preact-render-to-string'),
  },
  'Hono JSX': { kind: 'builder', file: 'jsx.tsx', jsx: 'hono/jsx', edit: withoutSafe, finish: AS_STRING },
  React: {
    kind: 'builder',
    file: 'jsx.tsx',
    jsx: 'react',
    edit: (source) => withClassName(withoutSafe(source)),
    finish: exporting('renderToStaticMarkup', 'react-dom/server'),
  },
  'hono/html': {
    kind: 'template',
    file: 'template.ts',
    edit: (source) =>
      source
        .replace("{ html } from 'ghtml'", "{ html, raw } from 'hono/html'")
        .replace(/^const raw .*/m, '')
        .replace(/!(?=\$\{)/g, ''),
    finish: AS_STRING,
  },
  ghtml: { kind: 'template', file: 'template.ts', finish: AS_IT_IS },
  Pug: { kind: 'template', file: 'pug.ts', finish: AS_IT_IS },
  Solid: {
    kind: 'template',
    file: 'jsx.tsx',
    edit: (source) =>
      compiledBySolid(
        withoutSafe(source)
          .replace(/dangerouslySetInnerHTML=\{\{ __html: (.*?) \}\}/g, 'innerHTML={$1}')
          .replace('fontWeight', "'font-weight'")
          .replace('textAlign', "'text-align'"),
      ),
    finish:
      "import { renderToString } from 'solid-js/web'; export const finish = (value) => renderToString(() => value);",
  },
  baseline: { kind: 'baseline', file: 'baseline.ts', finish: AS_IT_IS },
};

const OUT = new URL('../out/', import.meta.url);

/** Writes `source` as plain JavaScript, so that no loader runs beside it. Gives its path. */
export function compile(name: string, source: string, jsxImportSource?: string): string {
  const { code } = transformSync(source, {
    loader: jsxImportSource ? 'tsx' : 'ts',
    jsx: 'automatic',
    jsxImportSource,
    target: 'es2022',
  });
  const path = fileURLToPath(new URL(`${name.replace(/\W/g, '-')}.js`, OUT));
  mkdirSync(OUT, { recursive: true });
  writeFileSync(
    path,
    code.replace(/"tagwright(?:\/(.*))?"/g, (_, entry = 'index') => `"../../dist/src/${entry}.js"`),
  );
  return path;
}

export const sourceOf = (file: string): string => readFileSync(new URL(file, import.meta.url), 'utf8');

export function compileContestant(name: string): string {
  const { file, jsx, edit = (source) => source, finish = '' } = CONTESTANTS[name] as Contestant;
  return compile(
    name,
    edit(sourceOf(`contestants/${file}`).replace('../data.js', './data.js')) + finish,
    jsx,
  );
}
