// What the plan has to know of each module before any is rewritten. It holds no syntax tree, so a large project fits in memory.

import { writesXml, XML_ROOTS } from '../check/source/follow/foreign.js';
import { exportsOf } from '../source/exports.js';
import { specifiersIn } from '../source/importers.js';
import { type JsxLibrary, plainSpecifier } from '../source/jsx-libraries.js';
import type { Project } from '../source/project.js';
import type { Source } from '../source/source.js';
import { findNode, isFunction, nameOf, type Syntax, startOf } from '../source/syntax.js';
import { hasPragma } from './pragmas.js';
import { needsMetIn } from './program.js';

export interface Survey {
  readonly path: string;
  /** It is missing for a file that has our JSX already. */
  readonly library: JsxLibrary | undefined;
  readonly hasJsx: boolean;
  readonly hasPragma: boolean;
  readonly hasExports: boolean;
  readonly isForBrowser: boolean;
  /** It makes or waits for a promise. */
  readonly isAsync: boolean;
  /** Where its JSX starts a feed or a sitemap. */
  readonly xmlAt: number | undefined;
  readonly hasPages: boolean;
  /** The user's modules whose values it imports, by their real paths. */
  readonly imports: readonly { readonly offset: number; readonly target: string }[];
  readonly needsMet: readonly string[];
}

const HOOK = /^(use(?!Context$|RequestContext$|Id$|Memo$|Callback$)[A-Z]|start(View)?Transition$)/;
const BROWSER_PATH = /(^|[\\/])islands[\\/]|\.(client|island)\.[jt]sx$|(^|[\\/])\$[\w-]+\.tsx$/;

const hasJsx = ({ program }: Source): boolean =>
  !!findNode(program, ({ type }) => type === 'JSXElement' || type === 'JSXFragment');

const isForBrowser = (source: Source): boolean =>
  BROWSER_PATH.test(source.path) ||
  source.comments.some(({ value }) => /@jsxImportSource\s+\S*hono\/jsx\/dom/.test(value)) ||
  source.program.body.some((node) => {
    if (node.type !== 'ImportDeclaration') return 'directive' in node && node.directive === 'use client';
    const from = plainSpecifier(node.source.value);
    return (
      (from.startsWith('hono/jsx/dom') && !from.endsWith('/server')) ||
      (from === 'hono/jsx' &&
        node.specifiers.some(
          (each) => each.type === 'ImportSpecifier' && HOOK.test(nameOf(each.imported) ?? ''),
        ))
    );
  });

const isAsync = (node: Syntax): boolean =>
  (isFunction(node) && node.async) || (node.type === 'Identifier' && /^(Promise|then)$/.test(node.name));

export function surveyOf(source: Source, library: JsxLibrary | undefined, project: Project): Survey {
  const { path, program, scopes } = source;
  const xml =
    writesXml(source) &&
    findNode(
      program,
      (node) => node.type === 'JSXOpeningElement' && XML_ROOTS.includes(nameOf(node.name) ?? ''),
    );
  const imports = program.body.flatMap((node) => {
    const isOfValues = 'source' in node && !('importKind' in node && node.importKind === 'type');
    const target = isOfValues && node.source && project.pathImported(path, node.source.value);
    return target ? { offset: startOf(node), target } : [];
  });
  return {
    path,
    library,
    hasJsx: hasJsx(source),
    hasPragma: hasPragma(source),
    hasExports: exportsOf(source).byName.size > 0,
    isForBrowser: library?.name === 'Hono' && isForBrowser(source),
    isAsync: !!findNode(program, isAsync),
    xmlAt: xml ? startOf(xml) : undefined,
    hasPages: ['html', 'body', 'main', 'div', 'h1', 'form'].some((name) => scopes.intrinsicNames.has(name)),
    imports,
    needsMet: needsMetIn(source),
  };
}

/** For a file that cannot be parsed, only its text can tell. If it may run in the browser, this gives what it seems to import. */
export function browserImportsOfUnparsed(path: string, text: string, project: Project): string[] {
  const mayRunInBrowser = BROWSER_PATH.test(path) || /hono\/jsx\/dom|use client|\buse[A-Z]/.test(text);
  return mayRunInBrowser ? specifiersIn(text).flatMap((each) => project.pathImported(path, each) ?? []) : [];
}
