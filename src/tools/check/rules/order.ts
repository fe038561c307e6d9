// The text in an element, and the order and number of its children.

import type { Pattern } from '../../../standard/constraints.js';
import { constraints, own, type Setting } from '../../../standard/model.js';
import { ruleForRepairs } from '../repaired-nesting.js';
import { matches } from '../selector.js';
import type { WrittenNode, WrittenText } from '../tree.js';
import { either, quote, type Visit } from '../visit.js';
import { CATEGORIES, isOfKind, takesInWords } from './nesting.js';

/** A state of an automaton: it takes one child of `kind`, or without that none, and goes on to `next`. */
interface State {
  readonly kind?: string;
  readonly next: State[];
}

const END: State = { next: [] };

function compile(pattern: Pattern, next: State): State {
  if (typeof pattern === 'string') return { kind: pattern, next: [next] };
  if (Array.isArray(pattern)) return pattern.reduceRight((after: State, item) => compile(item, after), next);
  if ('any' in pattern) return { next: pattern.any.map((item) => compile(item, next)) };
  const after: State = { next: [next] };
  const first = compile(pattern.repeat, after);
  if (pattern.max === null) after.next.push(first);
  return pattern.min === 0 ? { next: [next, first] } : first;
}

const automata = new WeakMap<object, State>();

/** `states` and those that follow without a child; or with `takesAny`, with any children. */
function closure(states: Iterable<State>, takesAny = false): Set<State> {
  const all = new Set(states);
  for (const { kind, next } of all) if (takesAny || !kind) for (const state of next) all.add(state);
  return all;
}

const named = (kinds: Iterable<string | undefined>): string[] =>
  [...new Set(kinds)].flatMap((kind) =>
    !kind || kind === '#script-supporting'
      ? []
      : kind[0] === '#'
        ? [CATEGORIES[kind] ?? 'another child']
        : [`<${kind}>`],
  );

/** What the shortest ways to the end start with. */
function needed(states: Set<State>): string[] {
  const distance = (from: State): number => {
    let [reached, steps] = [closure(from.next), 0];
    for (; !reached.has(END); steps++) reached = closure([...reached].flatMap(({ next }) => next));
    return steps;
  };
  const candidates = [...states].filter(({ kind }) => kind);
  const least = Math.min(...candidates.map(distance));
  return named(candidates.filter((state) => distance(state) === least).map(({ kind }) => kind));
}

/** No parent with an order takes two of these. */
const SINGLE = /^(body|button|caption|figcaption|head|img|legend|summary|tfoot|thead|title)$/;

const isBlank = ({ value }: WrittenText): boolean => value !== undefined && !/[^ \t\n\f\r]/.test(value);

function checkText(visit: Visit, inside: Setting, misfits: Set<WrittenNode>): void {
  if (/^(svg:)?(script|style)$/.test(visit.id)) return;
  for (const text of visit.element.children) {
    if (text.kind !== 'text' || isBlank(text)) continue;
    const refuser = inside.refuserOf('#text');
    if (!refuser) return;
    misfits.add(text);
    const shown = text.value === undefined ? '' : ` ${quote(text.value.trim())}`;
    // The parser has read the tags in an `iframe` as text.
    const wasMarkup = visit.id === 'iframe' && /<[a-z]/i.test(text.value ?? '');
    visit.report(
      wasMarkup ? ruleForRepairs(visit.run.options) : 'nesting',
      `<${refuser.replace(/.*:/, '')}> does not take the text${shown}${takesInWords(refuser)}`,
      { text },
    );
  }
}

/** `misfits` are the children that have been reported already. */
export function checkOrder(visit: Visit, inside: Setting, misfits: Set<WrittenNode>): void {
  checkText(visit, inside, misfits);
  const order = own(constraints.elements, visit.id)?.orders.findLast(({ when }) => matches(when, visit));
  if (!order) return;
  if (!automata.has(order)) automata.set(order, compile(order.pattern, END));
  let states = closure([automata.get(order) as State]);
  const taken = new Set<string>();
  let [index, isBroken] = [0, misfits.size > 0];
  for (const node of visit.element.children) {
    const child = node.kind === 'element' ? visit.children[index++] : undefined;
    if (node.kind === 'hole') states = closure(states, true);
    if (node.kind === 'hole' || misfits.has(node) || (node.kind === 'text' && isBlank(node))) continue;
    const id = child ? (child.isCustom ? '#custom' : child.id) : '#text';
    // These may stand among any children, but not before a `summary`.
    if ((id === 'script' || id === 'template') && visit.id !== 'details') continue;
    const taking = [...states].filter(({ kind }) => kind && isOfKind(id, kind));
    const after = closure(taking.flatMap(({ next }) => next));
    // In a loop, what stands after it may come before it again.
    if (taking.length > 0) states = node.isOptional ? closure([...states, ...after], true) : after;
    if (taking.length > 0) taken.add(id);
    if (taking.length > 0) continue;
    isBroken = true;
    const expected = either(named([...states].map(({ kind }) => kind)));
    const message =
      child && taken.has(id) && SINGLE.test(id)
        ? `${visit.tag} takes only one ${child.tag}`
        : `${child?.tag ?? 'Text'} cannot stand at this point in ${visit.tag}: ${expected ? `here it takes ${expected}` : 'it takes nothing more'}`;
    if (child) child.report('child-order', message, { other: visit });
    else visit.report('child-order', message, { text: node as WrittenText });
  }
  if (!states.has(END) && !isBroken)
    visit.report('required-child', `${visit.tag} needs ${either(needed(states))}`, { isAtEnd: true });
}
