// Values that are turned into strings. That is a mistake for some, if the string goes back into a page.

import type { Syntax } from '../../../source/syntax.js';
import { originOf, type ReadingContext, spend } from './reading.js';
import { type Suspicion, UNKNOWN, type Value } from './values.js';

function ruleAgainst(value: Value, context: ReadingContext): Suspicion['rule'] | undefined {
  const unseen = [value];
  for (let next = unseen.pop(); next && spend(context); next = unseen.pop()) {
    if ('suspicion' in next && next.suspicion?.rule !== 'stray-zero') return next.suspicion?.rule;
    if (next.kind === 'fragment' && next.isFromContext) return 'context-as-string';
    // In some libraries a view is a string, and is meant to be joined.
    if (next.kind === 'element' && !next.library) return 'escaped-view';
    if (next.kind === 'fragment') unseen.push(next.content);
    if (next.kind === 'repeated') unseen.push(next.item);
    if (next.kind === 'choice' || next.kind === 'list')
      for (const inner of next.kind === 'list' ? next.items : next.options) unseen.push(inner);
  }
  return undefined;
}

/** `string`, which `node` makes of `parts`, with what may be wrong about that. */
export function madeOf(
  parts: readonly Value[],
  node: Syntax,
  context: ReadingContext,
  string = UNKNOWN,
): Value {
  const rule = ruleAgainst({ kind: 'list', items: parts }, context);
  return rule ? ({ ...string, suspicion: { rule, origin: originOf(node, context) } } as Value) : string;
}
