// Small generated pages in the form that the model reads, and a way to render one under every order of its delays.

import fc from 'fast-check';
import * as own from 'tagwright';
import { modelOf, UNDECIDED } from './model.js';
import { applyPatches } from './patches.js';
import { gate, idle } from './renderers.js';

export const MOST_DELAYS = 4;
const node = (kind, children = [], more = {}) => ({ kind, children, ...more });
const text = (value) => node('text', [], { text: value });
const once = (key, ...children) => node('once', children, { key });

const style = (sheet) => node('style', [text(sheet)]);

/** One key always has the same children, as the manual asks. */
export const PLACES = [
  once('a', text('A')),
  once('s', style('s{}')),
  once('w', node('wait', [text('W')])),
  once('e', node('add', [text('E')])),
];

/** Styles that are deferred, or stand among other content. */
export const ASSETS = [
  once('d', node('style', [node('wait', [text('d{}')])])),
  once('m', node('div', [text('M'), style('m{}')]), style('n{}'), node('noscript', [style('x{}')])),
  once('p', style('p{}'), node('wait', [once('s', style('s{}')), text('P')]), style('q{}')),
  once('i', node('items', [style('i{}')]), node('Suspense', [style('y{}')], { fallback: [] })),
  once('b', node('boundary', [node('wait', [style('b{}')])], { fallback: [] })),
  once('f', node('boundary', [style('z{}'), node('wait', [node('fail')])], { fallback: [style('f{}')] })),
];

const nodesWith = (places) =>
  fc.letrec((tie) => {
    const holding = (kind, more = {}) =>
      fc.record({ kind: fc.constant(kind), children: tie('nodes'), ...more });
    const fallback = fc.array(tie('node'), { maxLength: 1 });
    const often = (weight, arbitrary) => ({ weight, arbitrary });
    return {
      nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
      leaf: fc.oneof(
        often(2, fc.nat(9).map(String).map(text)),
        often(4, fc.constantFrom(...places)),
        often(1, fc.constantFrom(node('fail'), node('wait', [node('fail')]))),
        often(1, fc.constant(node('Suspense', [node('wait', [node('fail')])], { fallback: [] }))),
        often(2, fc.constantFrom(...PLACES.slice(0, 2).map((place) => node('add', [place])))),
        often(
          1,
          fc.nat(3).map((key) => node('add', [text(`k${key}`)], { key: key % 2 })),
        ),
      ),
      node: fc.oneof(
        { maxDepth: 3, depthSize: 'max' },
        often(9, tie('leaf')),
        often(3, holding('wait')),
        often(4, holding('boundary', { fallback })),
        often(2, holding('Suspense', { fallback })),
        ...['items', 'add', 'div', 'noscript'].map((kind) => often(1, holding(kind))),
      ),
    };
  }).nodes;

const outlet = node('outlet');
export const pagesWith = (places) =>
  fc.tuple(nodesWith(places), nodesWith(places), fc.nat(4)).map(([before, after, choice]) => {
    const middle = [[], [], [], [outlet], [node('Suspense', [outlet, ...after], { fallback: [] })]][choice];
    return {
      head: choice < 2 ? [outlet] : [],
      body: [node('boundary', before, { fallback: [text('!')] }), ...middle, ...(choice < 4 ? after : [])],
    };
  });

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const delaysIn = (list = []) =>
  sum(list.map(({ kind, children }) => ({ wait: 1, items: children.length })[kind] ?? 0)) +
  sum(list.map(({ children, fallback }) => delaysIn(children) + delaysIn(fallback)));

const portalOf = new Map();

/** `copyFor` gives the copy of tagwright that makes a node. All entries and outlets come from the copy for `outlet`. */
export function build(list, delay, copyFor = () => own) {
  if (!portalOf.has(copyFor(outlet))) portalOf.set(copyFor(outlet), copyFor(outlet).createPortal());
  const portal = portalOf.get(copyFor(outlet));
  return list.map((each) => {
    const { kind, key, text, children, fallback } = each;
    const h = copyFor(each);
    const inner = (nodes = children) => build(nodes, delay, copyFor);
    return {
      text: () => text,
      style: () => h.style(inner()),
      div: () => h.div(inner()),
      noscript: () => h.noscript(inner()),
      wait: () => () => delay().then(() => inner()),
      items: () =>
        async function* () {
          for (const child of children) yield delay().then(() => inner([child]));
        },
      fail: () => () => {
        throw new Error('secret');
      },
      boundary: () => h.ErrorBoundary({ fallback: () => inner(fallback) }, () => inner()),
      Suspense: () => h.Suspense({ fallback: inner(fallback) }, inner()),
      once: () => h.once(key, inner()),
      add: () => portal.add({ key }, inner()),
      outlet: () => portal.outlet(),
    }[kind]();
  });
}

/** Renders `page`, and ends its delays one at a time. `choose` picks one of those that have begun. A failure gives `undefined`. */
async function renderChoosing(render, { head, body }, copyFor, choose) {
  const gates = [];
  const delay = () => gates[gates.push(gate()) - 1].promise;
  let isDone = false;
  const result = render(
    own.withSettings({ onError() {} }, build(head, delay, copyFor), own.body(build(body, delay, copyFor))),
  )
    .catch((error) => (/^(secret|add\(\) stands)/.test(error.message) ? undefined : error.stack))
    .finally(() => {
      isDone = true;
    });
  for (await idle(); !isDone; await idle()) {
    if (gates.length === 0) return 'The render is stuck';
    gates.splice(choose(gates.length), 1)[0].open();
  }
  return applyPatches((await result) ?? '') || undefined;
}

/** The outcome of each order. Every choice that is met for the first time leaves its alternatives for a later run. */
export async function outcomesOf(render, page, copyFor) {
  const outcomes = [];
  for (const untried = [[]]; untried.length > 0; ) {
    const [given, made] = [untried.pop(), []];
    const choose = (count) => {
      if (made.length >= given.length)
        for (let other = 1; other < count; other++) untried.push([...made, other]);
      made.push(given[made.length] ?? 0);
      return made.at(-1);
    };
    outcomes.push(await renderChoosing(render, page, copyFor, choose));
  }
  return outcomes;
}

export function expectedOf({ head, body }) {
  try {
    return modelOf(head, body);
  } catch (error) {
    fc.pre(error !== UNDECIDED);
    throw error;
  }
}
