import type { Project } from '../../source/project.js';
import type { Source } from '../../source/source.js';
import { type Syntax, startOf, walk } from '../../source/syntax.js';
import type { RuleOptions } from '../options.js';
import type { WrittenNode } from '../tree.js';
import { valueOfExpression } from './follow/expressions.js';
import { originOf, type ReadingContext } from './follow/reading.js';
import type { Value } from './follow/values.js';
import { isHandedOver, leftToComplete } from './given.js';
import type { SourceNote } from './notes.js';
import { type ComponentUse, isComponentUse, useGiving } from './packages/uses.js';
import { isPlainCall } from './plain-calls.js';
import { TreeBuilder } from './trees.js';

const MAY_BE_VIEW = new Set(['CallExpression', 'JSXElement', 'JSXFragment']);
const TREE_STEPS_FOR_A_STEP = 8;

const holdsElements = (node: WrittenNode): boolean => node.kind === 'element' || 'alternatives' in node;

/**
 * Calls `visit` with the nodes of each view in the file. A view is a call or JSX element that writes an element and is not
 * part of a larger view. The parameters of the functions around it count as unknown. Every `at` is a `SourceLocation`.
 * Returns the file's uses of components.
 */
export function forEachView(
  source: Source,
  project: Project,
  options: RuleOptions,
  visit: (nodes: readonly WrittenNode[], notes: readonly SourceNote[]) => void,
): ComponentUse[] {
  const uses = new Map<Syntax, ComponentUse>();
  const noteJsx = (node: Syntax, written: Value): void => {
    if (isComponentUse(node)) uses.set(node, useGiving(written));
  };
  const placed = new Set<Syntax>();
  const spent = new Map<unknown, number>();
  walk<Pick<ReadingContext, 'branchStart'>>(source.program, {}, (node, around) => {
    // An `if` may return, so the statements after it are part of its branch too.
    if (node.type === 'IfStatement' || node.type === 'SwitchStatement')
      Object.assign(around, { branchStart: startOf(node) });
    const isBranching = node.type === 'ConditionalExpression' || node.type === 'LogicalExpression';
    const inside = { branchStart: isBranching ? startOf(node) : around.branchStart };
    if (!MAY_BE_VIEW.has(node.type) || placed.has(node)) return inside;
    if (node.type === 'CallExpression' && isPlainCall(node, source, project)) return inside;
    const context: ReadingContext = {
      reading: { project, evaluate: valueOfExpression, spent, noteJsx, depth: 0, steps: 0 },
      source,
      ...inside,
    };
    const value = valueOfExpression(node, context);
    const builder = new TreeBuilder(placed, context.reading.steps * TREE_STEPS_FOR_A_STEP, options);
    const view = node.type !== 'JSXFragment' && isHandedOver(node, source) ? leftToComplete(value) : value;
    const nodes = builder.build(view, originOf(node, context));
    if (builder.notes.length > 0 || nodes.some(holdsElements)) visit(nodes, builder.notes);
    for (const element of builder.hoisted) visit([element], []);
    return inside;
  });
  return [...uses.values()];
}
