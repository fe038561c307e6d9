// The steps that move one module.

import { importNamedBy } from '../source/references.js';
import { nameOf, type Syntax, walkWithTypes } from '../source/syntax.js';
import { rewriteChildren } from './children.js';
import { noteComponentInBraces } from './components.js';
import { rewriteElement } from './elements.js';
import { rewriteContextRenderer, rewriteHonoCall } from './hono.js';
import { isOfOldViews } from './libraries.js';
import {
  adviceOnGlobal,
  ELYSIA,
  removeImports,
  rewriteType,
  rewriteUnionProps,
  takeOverImports,
} from './names.js';
import { rewritePragmas } from './pragmas.js';
import { rewriteRaw } from './raw.js';
import type { Rewrite } from './rewrite.js';
import { noteViewsAsStrings } from './views.js';
import { isXml, rewriteXml } from './xml.js';

function noteOtherUses(rewrite: Rewrite, node: Syntax): void {
  if (node.type === 'TSModuleDeclaration' && nameOf(node.id) === 'JSX' && rewrite.library)
    rewrite.note(
      node,
      "This does not extend tagwright's JSX. Add attributes to its GlobalAttributes, and elements to the JSX of tagwright/jsx-runtime",
    );
  const from =
    node.type === 'ExportNamedDeclaration' || node.type === 'ExportAllDeclaration'
      ? node.source?.value
      : undefined;
  if (from && isOfOldViews(from))
    rewrite.note(node, "This passes on names of the old library. Pass on tagwright's instead");
  if (rewrite.library?.name !== 'Kita') return;
  if (node.type === 'NewExpression' && importNamedBy(rewrite.source, node.callee)?.specifier === 'elysia')
    rewrite.noteInGeneral(node, ELYSIA);
  if (node.type === 'ImportDeclaration' && node.source.value === 'fastify')
    rewrite.noteInGeneral(
      node,
      'Fastify refuses a view that a handler returns. Return await renderAsync(view), or use the recipe for Fastify in docs/servers.md',
    );
  if (
    node.type === 'MemberExpression' &&
    !rewrite.source.scopes.bindingOf(node.object) &&
    rewrite.libraryName(node)
  )
    rewrite.note(node, adviceOnGlobal(nameOf(node.property) ?? ''));
}

export function rewriteModule(rewrite: Rewrite, usesHono: boolean): void {
  const { program, scopes } = rewrite.source;
  const uses = new Map<string, Syntax[]>();
  rewrite.rewrittenComments = rewritePragmas(rewrite.source, rewrite.edits);
  takeOverImports(rewrite);
  const imported = new Set<Syntax>(
    program.body.flatMap((node) => (node.type === 'ImportDeclaration' ? node.specifiers : [])),
  );
  walkWithTypes(program, (node, parent) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
      const isType =
        parent?.type === 'TSTypeReference' ||
        parent?.type === 'TSTypeQuery' ||
        (parent?.type === 'TSQualifiedName' && parent.left === node);
      const binding = isType ? scopes.topLevel.get(node.name) : scopes.bindingOf(node);
      if (binding && imported.has(binding.declaration) && !imported.has(parent as Syntax))
        uses.set(node.name, [...(uses.get(node.name) ?? []), node]);
    }
    if (rewrite.settled.has(node)) return;
    if (node.type === 'JSXElement') (isXml(rewrite, node) ? rewriteXml : rewriteElement)(rewrite, node);
    if (node.type === 'JSXFragment') rewriteChildren(rewrite, node, false);
    if (node.type === 'JSXExpressionContainer') noteComponentInBraces(rewrite, node);
    if (node.type === 'CallExpression') rewriteHonoCall(rewrite, node, usesHono);
    noteViewsAsStrings(rewrite, node);
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') rewriteRaw(rewrite, node);
    if (rewriteUnionProps(rewrite, node)) return;
    if (node.type === 'TSTypeReference') rewriteType(rewrite, node.typeName, node);
    if (node.type === 'TSInterfaceHeritage') rewriteType(rewrite, node.expression, node);
    if (node.type === 'TSInterfaceDeclaration' && node.id.name === 'ContextRenderer')
      rewriteContextRenderer(rewrite, node);
    noteOtherUses(rewrite, node);
  });
  removeImports(rewrite, uses);
}
