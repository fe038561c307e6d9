// A class list or a style object that holds only literals has few possible results. Each is written at build time, and the
// conditions choose one at run time.

import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import type { ElementDefinition } from '../../runtime/core/elements/element.js';
import { attributeText } from '../../runtime/core/elements/start-tag.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { type Syntax, unwrap } from '../source/syntax.js';
import { constantOf, propertiesOf } from './constants.js';

/** Each one doubles the outcomes. */
const MAX_CONDITIONS = 3;

/** An item of the list. Its value is `yes` if it has no condition or the condition holds, and otherwise `no`. */
interface Item {
  readonly condition?: Syntax;
  readonly yes: unknown;
  readonly no?: unknown;
}

function itemsOf(given: Syntax): Item[] | undefined {
  const [node, constant] = [unwrap(given), constantOf(given)];
  if (constant) return [{ yes: constant.value }];
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    // Every falsy value writes nothing.
    const yes = constantOf(node.right);
    return yes && [{ condition: node.left, yes: yes.value }];
  }
  if (node.type === 'ConditionalExpression') {
    const [yes, no] = [constantOf(node.consequent), constantOf(node.alternate)];
    return yes && no && [{ condition: node.test, yes: yes.value, no: no.value }];
  }
  return propertiesOf(node)?.map(([name, condition]) => ({ condition, yes: { [name]: true } }));
}

function classItemsOf(node: Syntax): (Item | undefined)[] {
  const parts =
    node.type === 'ArrayExpression' ? node.elements : node.type === 'ObjectExpression' ? [node] : [null];
  return parts.flatMap((part): (Item | undefined)[] => (part && itemsOf(part)) ?? [undefined]);
}

/** An item is a property and its value. `&&` is left out, since a style writes the number 0. */
const styleItemsOf = (node: Syntax): (Item | undefined)[] =>
  propertiesOf(node)?.map(([name, value]) => {
    const [item] =
      (constantOf(value) || unwrap(value).type === 'ConditionalExpression' ? itemsOf(value) : undefined) ??
      [];
    return item && { ...item, yes: [name, item.yes], no: [name, item.no] };
  }) ?? [undefined];

export interface Choice {
  readonly conditions: readonly Syntax[];
  /** A function of the conditions, without its keyword and name. It gives the value of the attribute. */
  readonly code: string;
}

/**
 * Compiles `value`, the `class` or `style` of `element`. Returns `undefined` unless it holds literals with a few
 * conditions.
 */
export function choiceOf(
  element: ElementDefinition,
  name: 'class' | 'style',
  value: Syntax,
): Choice | undefined {
  const node = unwrap(value);
  if (constantOf(node)) return undefined;
  const items = name === 'class' ? classItemsOf(node) : styleItemsOf(node);
  if (!items.every((item) => item !== undefined)) return undefined;
  const open = items.filter(({ condition }) => condition);
  if (open.length > MAX_CONDITIONS) return undefined;
  const outcome = (answers: boolean[]): string => {
    const { length } = answers;
    if (length < open.length)
      return `c${length}?${outcome([...answers, true])}:${outcome([...answers, false])}`;
    const list = items.map((item) => (answers[open.indexOf(item)] === false ? item.no : item.yes));
    return JSON.stringify(
      attributeText(
        name === 'class' ? list : Object.fromEntries(list as [string, unknown][]),
        attributeNamed(name, ''),
        element,
        {},
      ),
    );
  };
  const chosen = attempt(() => outcome([]));
  if (!chosen) return undefined;
  return {
    conditions: open.map(({ condition }) => condition as Syntax),
    code: `(${open.map((_, index) => `c${index}`)}){return ${chosen}}`,
  };
}
