// How a Hono application sends its views.

import { entryIn, type FunctionValue, isTruthy } from '../check/source/follow/values.js';
import {
  findNode,
  isFunction,
  nameOf,
  type Syntax,
  type SyntaxOf,
  startOf,
  unwrap,
  walk,
} from '../source/syntax.js';
import { branchesOf } from './code.js';
import { noteLayoutOrder } from './order.js';
import { isHonoTemplate, trustedLiteral } from './raw.js';
import { type Rewrite, spanOf } from './rewrite.js';
import { WAITING, waitForView, waitInApplication } from './shell.js';
import { givesView, isJsx, resultsOf } from './views.js';

type Call = SyntaxOf<'CallExpression'>;

/** `c.html(view)` becomes `respond(c, view)`. A string stays with `c.html`, since `respond` would escape it. */
function rewriteHtml(rewrite: Rewrite, call: Call, context: Syntax): void {
  const [first] = call.arguments;
  const branches = first ? branchesOf(first) : [];
  const isString = (node: Syntax): boolean =>
    isHonoTemplate(rewrite, node) || /^(constant|text|rendered)$/.test(rewrite.valueOf(node).kind);
  if (!first || branches.every(isString)) return;
  if (!branches.every((branch) => givesView(rewrite, branch))) {
    rewrite.note(
      call,
      'This may be given a view or a string. For a view, write respond(c, view), from tagwright/hono',
    );
    return;
  }
  rewrite.replace(call.callee, rewrite.imports.use('respond'));
  const gap = /\n\s*$/.exec(rewrite.source.text.slice(call.callee.end, startOf(first)))?.[0];
  const open = rewrite.source.text.indexOf('(', call.callee.end) + 1;
  rewrite.edits.insert(
    open,
    gap
      ? `${gap.replace('\n', rewrite.edits.lineEnd)}${rewrite.spelling(context)},`
      : `${rewrite.spelling(context)}, `,
  );
  waitForView(rewrite, call, first);
}

/** The code for the doctype that the options of `jsxRenderer` ask for. */
function doctypeFor(rewrite: Rewrite, options: Syntax | undefined): string | undefined {
  const given = options && rewrite.valueOf(options);
  const value = given?.kind === 'record' && !given.isOpen ? given.entries.get('docType')?.value : given;
  if (value?.kind === 'constant' && value.value === false) return undefined;
  if (value?.kind === 'constant' && typeof value.value === 'string')
    return trustedLiteral(rewrite, value.value);
  if (value && value.kind !== 'constant')
    rewrite.note(
      options as Syntax,
      "renderer takes no options, so these go. It gets HTML's doctype. Look at whether it should have the setting waitForShell, which keeps it from streaming",
    );
  return `${rewrite.imports.use('doctype')}()`;
}

/** For a layout that is written elsewhere, and so has to be called. `open` and `close` go around its result. */
function callBetween(
  { edits }: Rewrite,
  layout: Syntax,
  parameters: number,
  open: string,
  close: string,
): void {
  const given = ['', 'props', 'props, c'][parameters] ?? 'props';
  const [before, after] = /^(Identifier|MemberExpression|CallExpression)$/.test(layout.type)
    ? ['', '']
    : ['(', ')'];
  edits.wrap(spanOf(layout), `(${given}) => ${open}${before}`, `${after}(${given})${close}`);
}

/** Whether the layout takes the prop `Layout`, which is the layout around it. */
const takesLayout = ({ node, context: { source } }: FunctionValue): boolean =>
  !!findNode(node, (inner) => {
    if (inner.type === 'Property' && source.scopes.parentOf(inner)?.type === 'ObjectPattern')
      return nameOf(inner.key) === 'Layout';
    const isMember = inner.type === 'MemberExpression' || inner.type === 'JSXMemberExpression';
    return (
      isMember && nameOf(inner.property) === 'Layout' && source.scopes.bindingOf(inner.object)?.isParameter
    );
  });

const writesDoctype = ({ node }: FunctionValue): boolean =>
  !!findNode(node, (inner) => {
    const text = inner.type === 'TemplateElement' ? inner.value.raw : inner.type === 'Literal' && inner.value;
    return /<!doctype/i.test(`${text}`);
  });

function isStreamed(rewrite: Rewrite, options: Syntax | undefined): boolean {
  const given = options && rewrite.valueOf(options);
  return given?.kind === 'record' && isTruthy(entryIn(given, 'stream')) === true;
}

function rewriteRenderer(rewrite: Rewrite, call: Call): void {
  const { edits } = rewrite;
  const [layout, options] = call.arguments;
  rewrite.settleName(call.callee);
  rewrite.replace(call.callee, rewrite.imports.use('renderer'));
  rewrite.needs.add('ContextRenderer');
  if (layout && options) edits.removeItems([spanOf(layout), spanOf(options)], (index) => index === 1);
  if (layout) noteLayoutOrder(rewrite, layout);
  const known = layout && rewrite.valueOf(layout);
  const home = known?.kind === 'function' ? known : undefined;
  const isNested = home !== undefined && takesLayout(home);
  rewrite.renderers.push({ call, isNested });
  // The enclosing layout writes the doctype.
  const doctype = isNested || (home && writesDoctype(home)) ? undefined : doctypeFor(rewrite, options);
  const waits =
    !isStreamed(rewrite, options) && !waitInApplication(rewrite, call) && rewrite.program.mayBeAsync;
  if (!doctype && !waits) return;
  const [open, close] = waits
    ? [`${rewrite.imports.use('withSettings')}(${WAITING}, ${doctype ? `${doctype}, ` : ''}`, ')']
    : [`[${doctype}, `, ']'];
  if (!layout) edits.insert(call.end - 1, `({ children }) => ${open}children${close}`);
  else if (!isFunction(layout)) callBetween(rewrite, layout, home?.node.params.length ?? 1, open, close);
  else {
    // The setting has to be known before the layout's promise is.
    const isAsync = layout.async && waits;
    if (isAsync) callBetween(rewrite, layout, layout.params.length, open, close);
    for (const result of isAsync ? [] : resultsOf(layout))
      if (isJsx(result) && !waits) edits.wrap(spanOf(result), `<>{${doctype}}`, '</>');
      else edits.wrap(spanOf(result), open, close);
  }
}

export function rewriteHonoCall(rewrite: Rewrite, call: Call, usesHono: boolean): void {
  const { callee } = call;
  if (rewrite.libraryName(callee) === 'hono/jsx-renderer jsxRenderer') rewriteRenderer(rewrite, call);
  else if (
    usesHono &&
    callee.type === 'MemberExpression' &&
    nameOf(callee.property, callee.computed) === 'html'
  ) {
    const binding = rewrite.source.scopes.bindingOf(unwrap(callee.object));
    if (binding?.isParameter || /(^|\.)(c|ctx|context)$/.test(rewrite.spelling(unwrap(callee.object))))
      rewriteHtml(rewrite, call, callee.object);
  }
}

/** The page that `c.render` takes is declared as a string. */
export function rewriteContextRenderer(rewrite: Rewrite, node: Syntax): void {
  walk(node, true, (inner) => {
    const [page] =
      inner.type === 'TSCallSignatureDeclaration' || inner.type === 'TSFunctionType' ? inner.params : [];
    const type = page && 'typeAnnotation' in page ? page.typeAnnotation?.typeAnnotation : undefined;
    if (type && /\bstring\b/.test(rewrite.spelling(type)))
      rewrite.replace(type, rewrite.imports.use('Child'));
    return true;
  });
}
