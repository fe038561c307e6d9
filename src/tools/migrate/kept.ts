// The modules that keep their library: those that run in the browser, and those that write XML.

import { writesXml } from '../check/source/follow/foreign.js';
import { exportsOf } from '../source/exports.js';
import type { Source } from '../source/source.js';
import { nameOf, type Syntax, walk } from '../source/syntax.js';
import { plainSpecifier, type Rewrite } from './rewrite.js';

const HOOK = /^(use(?!Context$|RequestContext$|Id$|Memo$|Callback$)[A-Z]|start(View)?Transition$)/;

export function hasJsx({ program }: Source): boolean {
  let isFound = false;
  walk(program, true, ({ type }) => {
    isFound ||= type === 'JSXElement' || type === 'JSXFragment';
    return isFound ? undefined : true;
  });
  return isFound;
}

const importsOf = ({ program }: Source): (Syntax & { source: { value: string } })[] =>
  program.body.filter(
    (node) => 'source' in node && node.source && !('importKind' in node && node.importKind === 'type'),
  ) as never;

const isForBrowser = (source: Source): boolean =>
  /(^|[\\/])islands[\\/]|\.(client|island)\.[jt]sx$/.test(source.path) ||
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

/** Gives the modules that keep their library, and notes why. `rewriteOf` finds the one that an import leads to. */
export function findKept(
  rewrites: readonly Rewrite[],
  rewriteOf: (from: Rewrite, specifier: string) => Rewrite | undefined,
): Set<Rewrite> {
  const isTheirs = (rewrite: Rewrite | undefined): rewrite is Rewrite => rewrite?.library !== undefined;
  const inBrowser = new Set(
    rewrites.filter((rewrite) => rewrite.library?.name === 'Hono' && isForBrowser(rewrite.source)),
  );
  for (const rewrite of inBrowser)
    for (const { source } of importsOf(rewrite.source)) {
      const imported = rewriteOf(rewrite, source.value);
      if (isTheirs(imported)) inBrowser.add(imported);
    }
  const kept = new Set<Rewrite>();
  for (const rewrite of rewrites.filter(isTheirs)) {
    const { source, notes } = rewrite;
    if (inBrowser.has(rewrite)) {
      kept.add(rewrite);
      if (hasJsx(source))
        notes.push({
          offset: 0,
          message:
            'This file runs in the browser, or a file that does imports it. So it keeps its own library',
        });
    } else if (writesXml(source)) {
      const hasPages = ['html', 'body', 'main', 'div', 'h1', 'form'].some((name) =>
        source.scopes.intrinsicNames.has(name),
      );
      if (!hasPages) kept.add(rewrite);
      notes.push({
        offset: Math.max(0, source.text.search(/<(rss|channel|feed|urlset|sitemapindex|opml)\b/)),
        message: `This JSX is XML, and tagwright's JSX writes only HTML. ${hasPages ? 'So it becomes calls of element from tagwright/xml, which respond sends with the content type of XML' : 'So the file keeps its own library. To move it, use tagwright/xml'}`,
      });
    }
  }
  for (const rewrite of rewrites)
    for (const node of importsOf(rewrite.source)) {
      const other = rewriteOf(rewrite, node.source.value);
      if (
        other &&
        kept.has(other) !== kept.has(rewrite) &&
        hasJsx(other.source) &&
        hasJsx(rewrite.source) &&
        exportsOf(other.source).byName.size > 0
      )
        rewrite.note(
          node,
          'One of these two files keeps the old library, and the other gets tagwright. A view of one cannot be a child in the other, except as unsafeHtml(String(view)) or raw(render(view))',
        );
    }
  return kept;
}
