// The steps that move one module, and the pragmas that say whose JSX it has.

import { libraryOf } from '../source/jsx-libraries.js';
import { nameOf, type Syntax, walkWithTypes } from '../source/syntax.js';
import { rewriteChildren } from './children.js';
import { rewriteElement } from './elements.js';
import { rewriteContextRenderer, rewriteHonoCall } from './hono.js';
import { removeImports, rewriteType, rewriteUnionProps, takeOverImports } from './names.js';
import { rewriteRaw } from './raw.js';
import { isMovable, plainSpecifier, type Rewrite } from './rewrite.js';

import { noteViewsAsStrings } from './views.js';
import { isXml, rewriteXml } from './xml.js';

const PRAGMA = /@jsx(ImportSource|Runtime|Frag)?\s+[^\s*]+/g;

export const hasPragma = ({ source }: Rewrite): boolean =>
  source.comments.some(({ value }) => /@jsx(ImportSource)?\s/.test(value));

/** It goes first in the file, where every compiler reads it. */
export function addPragma({ edits }: Rewrite, importSource: string, isClassic: boolean): void {
  const pragmas = [...(isClassic ? ['@jsxRuntime automatic'] : []), `@jsxImportSource ${importSource}`];
  edits.insert(
    /^#!.*\r?\n/.exec(edits.text)?.[0].length ?? 0,
    pragmas.map((pragma) => `/** ${pragma} */${edits.lineEnd}`).join(''),
  );
}

function rewriteComments({ source, edits }: Rewrite): void {
  for (const { value, start, end } of source.comments) {
    if (/^\/\s*<reference\s+(types|path)=["'][^"']*@kitajs\//.test(value)) edits.remove([start, end]);
    else if (/^[\s*]*@jsxFrag\s+\S+\s*$/.test(value)) edits.remove([start, end]);
    else if (value.includes('@jsx'))
      edits.replace(
        [start, end],
        source.text.slice(start, end).replace(PRAGMA, (pragma, kind) => {
          if (kind === 'Frag') return '';
          if (kind === 'Runtime') return '@jsxRuntime automatic';
          return /tagwright/.test(pragma) ? pragma : '@jsxImportSource tagwright';
        }),
      );
  }
}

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
  if (from && isMovable(libraryOf(from)) && /^(hono\/(jsx|html|css)|@)/.test(plainSpecifier(from)))
    rewrite.note(node, "This passes on names of the old library. Pass on tagwright's instead");
  if (
    node.type === 'Property' &&
    /^(jsxI|i)mportSource$|^jsxFactory$/.test(nameOf(node.key) ?? '') &&
    /hono|kita|Html/.test(rewrite.literal(node.value) ?? '')
  )
    rewrite.note(
      node,
      'This setting names the old library. If it is for the code of the server, name tagwright',
    );
}

export function rewriteModule(rewrite: Rewrite, usesHono: boolean): void {
  const { program, scopes } = rewrite.source;
  const uses = new Map<string, Syntax[]>();
  rewriteComments(rewrite);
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
    noteViewsAsStrings(rewrite, node);
    if (node.type === 'CallExpression') rewriteHonoCall(rewrite, node, usesHono);
    if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') rewriteRaw(rewrite, node);
    if (node.type === 'TSIndexedAccessType') rewriteUnionProps(rewrite, node);
    if (node.type === 'TSTypeReference') rewriteType(rewrite, node.typeName, node);
    if (node.type === 'TSInterfaceHeritage') rewriteType(rewrite, node.expression, node);
    if (node.type === 'TSInterfaceDeclaration' && node.id.name === 'ContextRenderer')
      rewriteContextRenderer(rewrite, node);
    noteOtherUses(rewrite, node);
  });
  removeImports(rewrite, uses);
}
