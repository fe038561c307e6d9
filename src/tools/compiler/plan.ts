// Plans an element. Its constant parts are written now, by the run-time code. Each part that is known only at run time
// becomes a "hole".

import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import { normal, writeElement } from '../../runtime/core/elements/element.js';
import { writeStartTag } from '../../runtime/core/elements/start-tag.js';
import { empty, foreign, mathRoot, svgRoot } from '../../runtime/core/elements/syntaxes.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { concatenate } from '../../runtime/core/values/safe-html.js';
import { unsafeHtml } from '../../runtime/html/unsafe.js';
import { type Syntax, unwrap } from '../source/syntax.js';
import type { Candidate } from './candidates.js';
import type { Constant } from './constants.js';

/**
 * The kind of value that an attribute's hole is expected to give. `text` is certain, so the attribute's name and quotes
 * are part of the constants around the hole.
 */
type Gives = 'text' | 'mostly text' | 'mostly a boolean';

export type PlanHole =
  | { readonly kind: 'attribute'; readonly name: string; readonly node: Syntax; readonly gives: Gives }
  | { readonly kind: 'child'; readonly node: Syntax }
  | { readonly kind: 'element'; readonly plan: Plan };

/** A child as the plan has it: a literal, an element that is all constant, or a hole. */
export type PlanChild = Constant | { readonly markup: string } | PlanHole;

export interface Plan {
  readonly candidate: Candidate;
  readonly children: readonly PlanChild[];
  readonly holes: readonly PlanHole[];
  /** The markup before each hole, and after the last. */
  readonly constants: readonly string[];
}

/** Returns the value to pass to the run-time code for a constant child. */
const valueOfChild = (child: PlanChild): unknown =>
  'value' in child ? child.value : 'markup' in child ? unsafeHtml(child.markup) : undefined;

/**
 * Whether the call could be taken for one from `map`, as `li('a', 0, ['a'])` is. Its last two arguments would be
 * dropped.
 */
const mayLookLikeMap = (
  { attributes, isJsx }: Candidate,
  [, , third, ...more]: readonly PlanChild[],
): boolean =>
  !attributes &&
  !isJsx &&
  third !== undefined &&
  more.length === 0 &&
  'value' in third &&
  Array.isArray(third.value);

/** `svg` and `math` have a rule only for content that is deferred or has flags. */
export const isRoot = ({ syntax }: Candidate['element']): boolean =>
  syntax === svgRoot || syntax === mathRoot;

/**
 * Returns the text that closes the start tag, and the end tag. Returns `undefined` if those depend on the holes, or if
 * the element has rules for its content.
 */
function frameOf(
  { element }: Candidate,
  children: readonly PlanChild[],
  hasContent: boolean,
): [string, string] | undefined {
  const { syntax } = element;
  const hasHoles = children.some((child) => 'kind' in child);
  if (
    syntax !== normal &&
    !(
      isRoot(element) &&
      hasContent &&
      children.every((child) => !('kind' in child) || child.kind === 'element')
    ) &&
    !(syntax === foreign && (hasContent || !hasHoles)) &&
    !(syntax === empty && children.length === 0)
  )
    return undefined;
  const probe = String(syntax(element, '\0>', hasContent || hasHoles ? unsafeHtml('\0') : undefined));
  const [, close = '', end = ''] = probe.split('\0');
  return [close, end];
}

function planWithHoles(candidate: Candidate, children: readonly PlanChild[]): Plan | undefined {
  const { element, attributes = [] } = candidate;
  // `download` decides what `href` may hold.
  if (
    attributes.some(([name]) => name === 'download') &&
    attributes.some(
      ([name, given]) => 'node' in given && (name === 'download' || attributeNamed(name, '').guard),
    )
  )
    return undefined;
  const written = children.map((child) =>
    'kind' in child ? '' : String(concatenate(element, valueOfChild(child))),
  );
  const frame = frameOf(
    candidate,
    children,
    written.some(Boolean) || children.some((child) => 'plan' in child),
  );
  if (!frame) return undefined;
  const [holes, constants] = [[] as PlanHole[], [element.start]];
  const add = (part: string | PlanHole): void => {
    if (typeof part === 'string') constants[holes.length] += part;
    else constants[holes.push(part)] = '';
  };
  const download = attributes.find(([name]) => name === 'download')?.[1] as Constant | undefined;
  for (const [name, given] of attributes) {
    const { key, prefix, isSwitch } = attributeNamed(name, element.place);
    if ('value' in given) {
      // The rule for `href` has to see `download`. It is not enumerable here, so that it is not written a second time.
      const alone = Object.defineProperty(
        { [name]: given.value },
        'download',
        name === 'download' ? {} : { value: download?.value },
      );
      add((writeStartTag(element, alone) as string).slice(element.start.length, -1));
    } else if (unwrap(given.node).type === 'TemplateLiteral') {
      add(prefix);
      add({ kind: 'attribute', name, node: given.node, gives: 'text' });
      add('"');
    } else {
      const gives = isSwitch || element.switches?.test(key) ? 'mostly a boolean' : 'mostly text';
      add({ kind: 'attribute', name, node: given.node, gives });
    }
  }
  add(frame[0]);
  for (const [index, child] of children.entries()) add('kind' in child ? child : (written[index] as string));
  add(frame[1]);
  return { candidate, children, holes, constants };
}

/**
 * Plans one element. `planOf` gives the plan of a child, if it has one. An element with an invalid constant gets no
 * plan, so that it still throws at run time.
 */
export function planFor(candidate: Candidate, planOf: (node: Syntax) => Plan | undefined): Plan | undefined {
  const children = candidate.children.map((given): PlanChild => {
    if ('value' in given) return given;
    const plan = planOf(given.node);
    if (!plan) return { kind: 'child', node: given.node };
    return plan.holes.length > 0 || plan.candidate.key
      ? { kind: 'element', plan }
      : { markup: plan.constants[0] as string };
  });
  if (mayLookLikeMap(candidate, children)) return undefined;
  const { element, attributes = [] } = candidate;
  if (children.some((child) => 'kind' in child) || attributes.some(([, given]) => 'node' in given))
    return attempt(() => planWithHoles(candidate, children));
  const values = Object.fromEntries(attributes.map(([name, given]) => [name, (given as Constant).value]));
  const markup = attempt(() =>
    String(writeElement(element, values, children.map(valueOfChild), candidate.isJsx)),
  );
  return markup === undefined ? undefined : { candidate, children, holes: [], constants: [markup] };
}
