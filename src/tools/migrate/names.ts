// What a module takes from Hono's JSX or from Kita: imports, and types that need none.

import { libraryOf, plainSpecifier } from '../source/jsx-libraries.js';
import { namespacesWith } from '../source/references.js';
import {
  endOf,
  findNode,
  nameOf,
  type Syntax,
  type SyntaxOf,
  startOf,
  walkWithTypes,
} from '../source/syntax.js';
import { isMovable, isOfOldViews } from './libraries.js';
import { isHonoTemplate } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';

/** Our name for each of theirs. */
const OURS = new Map(
  Object.entries({
    Child: 'Child',
    Children: 'Child',
    JSXNode: 'Child',
    ReactElement: 'Child',
    ReactNode: 'Child',
    HtmlEscapedString: 'SafeHtml',
    ComponentProps: 'ComponentProps',
    CSSProperties: 'StyleObject',
    FC: 'FC',
    Fragment: 'Fragment',
    PropsWithChildren: 'PropsWithChildren',
  }),
);

export const ELYSIA =
  "Elysia does not know tagwright's views. On the outermost application, before html() and all routes, add .onAfterHandle(({ response }) => (isSafeHtml(response) ? renderAsync(response) : undefined))";

const ADVICE: [names: RegExp, advice: string][] = [
  [
    / (createContext|useContext)$/,
    "This context does not reach tagwright's views. Use tagwright's createContext, or AsyncLocalStorage for a value of the request",
  ],
  [
    / useRequestContext$/,
    "This does not work in tagwright's views. Use getContext from hono/context-storage",
  ],
  [
    /^hono\/css /,
    "Hono's css does not work in tagwright's views. Move the rules to a style sheet, or to a style element inside once()",
  ],
  [
    / (Suspense|ErrorBoundary)$/,
    'Import this from tagwright instead, and give its children as a function. Suspense then streams inside a body. If Hono did not stream this page, add the setting inOrder',
  ],
  [/ renderTo\w+$/, 'Use render, renderAsync or renderToStream from tagwright'],
  [/^@elysiajs\/html html$/, ELYSIA],
  [
    /^@kitajs\/fastify-html-plugin /,
    "This plugin's reply.html does not take tagwright's views. Give it await renderAsync(view), or use the recipe for Fastify in docs/servers.md",
  ],
  [
    /^@(kitajs|elysiajs)\/html (escapeHtml|escape|e)$/,
    'tagwright escapes text itself, so in a view this escapes twice',
  ],
  [/^hono\/(utils\/)?html /, ''],
  [/^/, "This belongs to the old library, and does not know tagwright's views"],
];

const adviceOn = (from: string, name: string | undefined): string =>
  (ADVICE.find(([names]) => names.test(`${from} ${name}`)) as [RegExp, string])[1];

/** For a member of the `Html` that Kita may put in every scope. */
export const adviceOnGlobal = (name: string): string => adviceOn('@kitajs/html', name);

/** Kita's names for the attributes of elements, where they are not the element's own. */
const KITA_ELEMENTS: Readonly<Record<string, string>> = {
  anchor: 'a',
  image: 'img',
  tablerow: 'tr',
  tabledatacell: 'td',
  tableheadercell: 'th',
  olist: 'ol',
};

/** What stands for `JSX.name`; `undefined` if ours has the same, or nothing like it. */
function forJsxType({ imports }: Rewrite, name: string): string | undefined {
  if (name === 'Element') return imports.use('Child');
  if (/^(HtmlTag|HTMLAttributes)$/.test(name)) return imports.use('GlobalAttributes');
  if (name === 'CSSProperties') return imports.use('StyleObject');
  const spelt = /^(?:Html(\w+)Tag|(\w+)HTMLAttributes)$/.exec(name)?.slice(1).join('').toLowerCase() ?? '';
  const key = KITA_ELEMENTS[spelt] ?? spelt;
  if (namespacesWith(key).length === 0) return undefined;
  // An interface cannot extend a union.
  return /^(img|input)$/.test(key)
    ? imports.use(key === 'img' ? 'ImgAttributes' : 'InputAttributes')
    : `${imports.use('ComponentProps')}<${imports.quoted(key)}>`;
}

function comesFromThem({ source }: Rewrite, name: string): boolean {
  const declaration = source.scopes.topLevel.get(name)?.declaration;
  const parent = declaration && source.scopes.parentOf(declaration);
  return !declaration || (parent?.type === 'ImportDeclaration' && isOfOldViews(parent.source.value));
}

/** Kita's `Component<Props>` takes children too. */
function rewriteComponent(rewrite: Rewrite, name: Syntax, reference: Syntax): void {
  const [FC, withChildren] = [rewrite.imports.use('FC'), rewrite.imports.use('PropsWithChildren')];
  const [props] = ('typeArguments' in reference && reference.typeArguments?.params) || [];
  rewrite.replace(name, props ? FC : `${FC}<${withChildren}>`);
  if (props) rewrite.edits.wrap(spanOf(props), `${withChildren}<`, '>');
}

/** For the name in a type reference, or after `extends`. */
export function rewriteType(rewrite: Rewrite, node: Syntax, reference: Syntax): void {
  const [owner, member] =
    node.type === 'TSQualifiedName'
      ? [node.left, node.right]
      : node.type === 'MemberExpression'
        ? [node.object, node.property]
        : [];
  const [space, name] = [owner && nameOf(owner), nameOf(member ?? node) ?? ''];
  if (!space) {
    if (
      name === 'Component' &&
      rewrite.library?.name === 'Kita' &&
      rewrite.source.scopes.topLevel.has(name) &&
      comesFromThem(rewrite, name)
    )
      rewriteComponent(rewrite, node, reference);
    return;
  }
  if (!/^(JSX|Html)$/.test(space) || !comesFromThem(rewrite, space)) return;
  rewrite.settled.add(owner as Syntax);
  const ours = OURS.get(name);
  if (space === 'Html' && name === 'Component') rewriteComponent(rewrite, node, reference);
  else if (space === 'Html' && ours) rewrite.replace(node, rewrite.imports.use(ours));
  else if (space === 'Html') rewrite.settled.delete(owner as Syntax);
  else rewrite.replace(node, forJsxType(rewrite, name) ?? `${rewrite.imports.use('JSX')}.${name}`);
}

/** The `input` of `JSX.IntrinsicElements['input']`, or of `ComponentProps<'input'>` after `extends`. */
function elementNamedBy(rewrite: Rewrite, node: Syntax): string | undefined {
  const keyOf = (type: Syntax | undefined): string | undefined =>
    type?.type === 'TSLiteralType' ? nameOf(type.literal) : undefined;
  if (node.type === 'TSIndexedAccessType' && node.objectType.type === 'TSTypeReference') {
    const name = node.objectType.typeName;
    const isElements =
      name.type === 'TSQualifiedName' &&
      `${nameOf(name.left)}.${name.right.name}` === 'JSX.IntrinsicElements';
    return isElements && comesFromThem(rewrite, 'JSX') ? keyOf(node.indexType) : undefined;
  }
  if (node.type !== 'TSInterfaceHeritage' || !rewrite.library) return undefined;
  if (nameOf(node.expression) === 'ComponentProps')
    return comesFromThem(rewrite, 'ComponentProps') ? keyOf(node.typeArguments?.params[0]) : undefined;
  // TypeScript refuses an index here, so the parser gives no tree for it.
  return /^JSX\.IntrinsicElements\[["'](\w+)["']\]$/.exec(rewrite.spelling(node))?.[1];
}

/** Our props for `input` and `img` are unions, which an interface cannot extend. Returns whether it has replaced the node. */
export function rewriteUnionProps(rewrite: Rewrite, node: Syntax): boolean {
  const key = elementNamedBy(rewrite, node);
  if (key !== 'img' && key !== 'input') return false;
  walkWithTypes(node, (inner) => rewrite.settled.add(inner));
  rewrite.replace(node, rewrite.imports.use(key === 'img' ? 'ImgAttributes' : 'InputAttributes'));
  return true;
}

function* theirImports({ source }: Rewrite): Generator<SyntaxOf<'ImportDeclaration'>> {
  for (const node of source.program.body)
    if (node.type === 'ImportDeclaration' && isOfOldViews(node.source.value)) yield node;
}

const importedName = (specifier: Syntax): string =>
  specifier.type === 'ImportSpecifier' ? (nameOf(specifier.imported) as string) : 'default';

/** The first step: a name that we have too keeps its place in the code. */
export function takeOverImports(rewrite: Rewrite): void {
  const hasTemplates = findNode(
    rewrite.source.program,
    (node) =>
      node.type === 'TaggedTemplateExpression' &&
      node.quasi.expressions.length > 0 &&
      isHonoTemplate(rewrite, node),
  );
  for (const { specifiers } of theirImports(rewrite))
    for (const specifier of specifiers) {
      const ours = OURS.get(importedName(specifier));
      if (importedName(specifier) === 'JSX') rewrite.imports.release(specifier.local.name);
      if (!ours || (ours === 'SafeHtml' && hasTemplates)) continue;
      rewrite.imports.useAs(ours, specifier.local.name);
      rewrite.settled.add(specifier);
    }
}

/** The last step: an import goes if nothing uses it any more. `uses` has the identifiers of the module, those in types too. */
export function removeImports(rewrite: Rewrite, uses: ReadonlyMap<string, readonly Syntax[]>): void {
  for (const declaration of theirImports(rewrite)) {
    const { specifiers, source } = declaration;
    const from = plainSpecifier(source.value);
    const goes = specifiers.map((specifier) => {
      if (rewrite.settled.has(specifier)) return true;
      const left = (uses.get(specifier.local.name) ?? []).filter((use) => !rewrite.settled.has(use));
      for (const use of left) {
        const parent = rewrite.source.scopes.parentOf(use);
        const isMember = specifier.type !== 'ImportSpecifier' || importedName(specifier) === 'Html';
        const name =
          isMember && parent && 'property' in parent ? nameOf(parent.property) : importedName(specifier);
        const advice = adviceOn(from, name);
        if (advice === ELYSIA) rewrite.noteInGeneral(use, advice);
        else if (advice) rewrite.note(use, advice);
        else if (name === 'raw' && !(parent?.type === 'CallExpression' && parent.callee === use))
          rewrite.note(use, "What Hono's raw gives is text in tagwright's views. Use unsafeHtml there");
      }
      return left.length === 0;
    });
    const isForJsxAlone = specifiers.length > 0 || isMovable(libraryOf(source.value));
    if (isForJsxAlone && goes.every(Boolean)) rewrite.edits.remove(spanOf(declaration));
    else {
      const named = specifiers.filter(({ type }) => type === 'ImportSpecifier');
      const first = specifiers[0] as Syntax;
      if (named.length > 0 && named.length < specifiers.length && goes.slice(1).every(Boolean))
        rewrite.edits.replace([endOf(first), rewrite.source.text.lastIndexOf('}', startOf(source)) + 1], '');
      else
        rewrite.edits.removeItems(
          named.map(spanOf),
          (index) => goes[specifiers.length - named.length + index] === true,
        );
    }
  }
}
