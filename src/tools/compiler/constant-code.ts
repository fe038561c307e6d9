// Finds the code that is the same in each render: `js`, `css`, `json` and `unsafeJs` of constants, and a `script` or `style` that
// holds only such code. Its value may carry flags that a string would lose, so it is not written ahead. It is made once and kept.

import { entryOf, importNamedBy } from '../source/references.js';
import type { Source } from '../source/source.js';
import { type Syntax, unwrap } from '../source/syntax.js';
import type { Candidate } from './candidates.js';
import { constantOf } from './constants.js';

/** A longer chain of constants is left to run time. It also ends a cycle. */
const MAX_DEPTH = 20;

function isOurs(source: Source, node: Syntax, names: RegExp): boolean {
  const imported = importNamedBy(source, node);
  return (
    imported !== undefined && entryOf(imported.specifier) === 'tagwright' && names.test(imported.name ?? '')
  );
}

function isConstantCode(source: Source, node: Syntax, depth: number): boolean {
  const isFixed = (part: Syntax): boolean => isUnchanging(source, part, depth + 1);
  if (node.type === 'TaggedTemplateExpression')
    return isOurs(source, node.tag, /^(js|css)$/) && node.quasi.expressions.every(isFixed);
  return (
    node.type === 'CallExpression' &&
    isOurs(source, node.callee, /^(json|unsafeJs)$/) &&
    node.arguments.every(isFixed)
  );
}

/** Whether the expression always gives an equal value, and has no effect. */
function isUnchanging(source: Source, given: Syntax, depth = 0): boolean {
  const node = unwrap(given);
  if (depth > MAX_DEPTH) return false;
  if (constantOf(node) || isConstantCode(source, node, depth)) return true;
  const binding = node.type === 'Identifier' ? source.scopes.bindingOf(node) : undefined;
  if (!binding || source.scopes.topLevel.get(binding.name) !== binding) return false;
  const { declaration } = binding;
  const statement = source.scopes.parentOf(declaration);
  const isConst = statement?.type === 'VariableDeclaration' && statement.kind === 'const';
  if (
    !isConst ||
    declaration.type !== 'VariableDeclarator' ||
    declaration.id.type !== 'Identifier' ||
    !declaration.init
  )
    return false;
  // An object or an array could be changed through its name.
  return (
    !/^(Object|Array)Expression$/.test(unwrap(declaration.init).type) &&
    isUnchanging(source, declaration.init, depth + 1)
  );
}

/** The expressions of an element that need to run only once. That may be the whole element. */
export function constantCodeIn(
  source: Source,
  { node, element, attributes = [], children, key }: Candidate,
): Syntax[] {
  const nodes = [...attributes.map(([, value]) => value), ...children].flatMap((each) =>
    'node' in each ? each.node : [],
  );
  const isWhole =
    /^(script|style)$/.test(element.key) &&
    !key &&
    nodes.length > 0 &&
    nodes.every((each) => isUnchanging(source, each));
  return isWhole ? [node] : nodes.filter((each) => isConstantCode(source, unwrap(each), 0));
}
