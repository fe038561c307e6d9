// Finds the expressions of a module that may write markup, and wraps each in a call that notes its value.
// That call gets the finished value and returns it, so neither the output nor the order of evaluation changes.

import MagicString from 'magic-string';
import { Silences } from '../check/silences.js';
import { realPathOf } from '../source/files.js';
import { entryOf, exportedTag, importNamedBy } from '../source/references.js';
import { isIntrinsicName } from '../source/scopes.js';
import type { Source } from '../source/source.js';
import { endOf, isFunction, nameOf, type Syntax, type SyntaxOf, startOf, walk } from '../source/syntax.js';

/** An expression that may write markup. */
export interface Site {
  /** A real path. */
  readonly path: string;
  /** The text of its file. */
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  /** The element that it writes itself. A component, or a function such as `unsafeHtml`, has none. */
  readonly element: string | undefined;
  /** It stands in no function, so it runs once for all responses. */
  readonly isConstant: boolean;
  isSilenced(rule: string): boolean;
}

interface Found {
  readonly node: Syntax;
  readonly element: string | undefined;
  readonly isConstant: boolean;
  /** Where its attributes end. */
  readonly headEnd: number;
}

type Call = SyntaxOf<'CallExpression'>;

/** The import that is called, as `p()` or as `html.p()`. */
function importCalledBy(source: Source, { callee }: Call): { specifier: string; name: string } | undefined {
  const isMember = callee.type === 'MemberExpression';
  const imported = importNamedBy(source, isMember ? callee.object : callee);
  if (!imported) return undefined;
  const name = isMember
    ? imported.name === undefined && nameOf(callee.property, callee.computed)
    : imported.name;
  return { specifier: imported.specifier, name: name || '' };
}

/** Whether the callee is a tag that tagwright has made, as by `withAttributes`. */
function callsDerivedTag(source: Source, { callee }: Call): boolean {
  const declaration = callee.type === 'Identifier' && source.scopes.bindingOf(callee)?.declaration;
  const init = declaration && declaration.type === 'VariableDeclarator' ? declaration.init : undefined;
  return init?.type === 'CallExpression' && !!entryOf(importCalledBy(source, init)?.specifier ?? '');
}

/**
 * Other calls are left alone. A function that has only those may be sent to the browser as its own text. One that names an
 * import cannot be, since Vite rewrites that name.
 */
function foundAt(source: Source, node: Syntax, hasOurJsx: boolean): Omit<Found, 'isConstant'> | undefined {
  if (node.type === 'JSXElement' && hasOurJsx) {
    const { name } = node.openingElement;
    const element = name.type === 'JSXIdentifier' && isIntrinsicName(name.name) ? name.name : undefined;
    return { node, element, headEnd: endOf(node.openingElement) };
  }
  if (node.type !== 'CallExpression' || node.optional) return undefined;
  if (node.callee.type === 'MemberExpression' && node.callee.optional) return undefined;
  const called = importCalledBy(source, node);
  if (!called && !callsDerivedTag(source, node)) return undefined;
  const tag = called && exportedTag(entryOf(called.specifier) ?? '', called.name);
  const [first] = node.arguments;
  return {
    node,
    element: tag?.element.start.slice(1),
    headEnd: first?.type === 'ObjectExpression' ? endOf(first) : startOf(node),
  };
}

const importsTagwright = ({ program }: Source): boolean =>
  program.body.some((each) => each.type === 'ImportDeclaration' && entryOf(each.source.value));

function findSites(source: Source, hasOurJsx: boolean): Found[] {
  const all: Found[] = [];
  if (!hasOurJsx && !importsTagwright(source)) return all;
  walk(source.program, { isConstant: true }, (node, state) => {
    if (node.type === 'Decorator') return undefined;
    const found = foundAt(source, node, hasOurJsx);
    if (found) all.push({ ...found, ...state });
    return isFunction(node) ? { isConstant: false } : state;
  });
  return all;
}

/**
 * `noteCall` is the code of a call, in which `site` is an index into `sites`, and `value` is what that site gave.
 */
export function markSites(
  source: Source,
  hasOurJsx: boolean,
  noteCall: string,
): { code: MagicString; sites: Site[] } {
  const { text, scopes, locate } = source;
  const code = new MagicString(text);
  let note = '$twNote';
  while (text.includes(note)) note += '$';
  const path = realPathOf(source.path);
  const silences = new Silences(text, source.comments, locate);
  const sites = findSites(source, hasOurJsx).map(({ node, element, isConstant, headEnd }, index): Site => {
    const offset = startOf(node);
    const isBare = /^JSX(Element|Fragment|Attribute)$/.test(scopes.parentOf(node)?.type ?? '');
    // The space keeps it apart from a keyword, as in `return<p/>`.
    code.appendRight(offset, `${isBare ? '{' : ' '}${note}(${index}, `);
    code.prependLeft(endOf(node), isBare ? ')}' : ')');
    const { line, column } = locate(offset);
    const lines = Array.from({ length: locate(headEnd).line - line + 1 }, (_, below) => line + below);
    const isSilenced = (rule: string): boolean => silences.covering(rule, ...lines).length > 0;
    return { path, text, offset, line, column, element, isConstant, isSilenced };
  });
  // A declaration is hoisted, so it also serves a function that a cycle of imports calls early.
  if (sites.length > 0) code.append(`\nfunction ${note}(site, value) { ${noteCall}; return value; }\n`);
  return { code, sites };
}
