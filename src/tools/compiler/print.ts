// Prints a plan as a function that takes its holes as arguments. The call stands where the element stood, so the order
// of evaluation does not change.

import type * as helpers from '../../runtime/compiled/helpers.js';
import { attributeNamed } from '../../runtime/core/elements/attribute-rules.js';
import { isRoot, type Plan, type PlanChild, type PlanHole } from './plan.js';

export type HelperName = keyof typeof helpers;

/**
 * What the function returns if nothing in it is deferred. `html` is `SafeHtml`, and `markup` is a string. `middle` is
 * that string without its first and last constants, which the parent joins to its own.
 */
export type Form = 'html' | 'markup' | 'middle';

const literal = (value: unknown): string => JSON.stringify(value);

/** Returns the first and last constants of `plan`, which the `middle` form leaves out. */
export function edgesOf(plan: Plan): [before: string, after: string] {
  const constants = constantsOf(plan);
  return [constants[0] as string, constants.length > 1 ? (constants.at(-1) as string) : ''];
}

const merged = new WeakMap<Plan, string[]>();

/** Returns the constants of `plan`, joined with the first and last constants of its child elements. */
function constantsOf(plan: Plan): string[] {
  const constants = merged.get(plan) ?? [...plan.constants];
  for (const [index, hole] of merged.has(plan) ? [] : plan.holes.entries()) {
    if (hole.kind !== 'element') continue;
    const [before, after] = edgesOf(hole.plan);
    constants[index] += before;
    constants[index + 1] = after + constants[index + 1];
  }
  merged.set(plan, constants);
  return constants;
}

/** What the functions of one module share. */
export interface Names {
  /** A prefix for new names, which appears nowhere in the module's source. */
  readonly prefix: string;
  /** The name of a helper. */
  readonly use: (helper: HelperName) => string;
  /** Code that evaluates `code` the first time, and keeps the result. */
  readonly kept: (code: string) => string;
}

/** The function without its keyword and name. */
export function printFunction(plan: Plan, form: Form, { prefix, use, kept }: Names): string {
  const { candidate, holes, children } = plan;
  const { subject } = candidate;
  const indexes = new Map<unknown, number>(holes.map((hole, index) => [hole, index]));
  const given = (hole: PlanChild): string => `${prefix}a${indexes.get(hole)}`;
  const piece = (hole: PlanHole): string =>
    hole.kind === 'element' ? given(hole) : `${prefix}p${indexes.get(hole)}`;
  const asHtml = (hole: PlanHole & { kind: 'element' }): string => {
    const [before, after] = edgesOf(hole.plan);
    return `${use('inner')}(${literal(before)},${given(hole)},${literal(after)})`;
  };
  const argument = (child: PlanChild): string =>
    'value' in child
      ? literal(child.value)
      : 'markup' in child
        ? `${use('html')}(${literal(child.markup)})`
        : child.kind === 'element'
          ? asHtml(child)
          : given(child);
  const whole = (hole: PlanHole): string =>
    hole.kind === 'attribute' && hole.gives !== 'text'
      ? `${use('attribute')}(${literal(hole.name)},${piece(hole)})`
      : piece(hole);
  const woven = (constants: readonly string[], code: (hole: PlanHole) => string): string[] =>
    constants.flatMap((text, index) => [
      ...(text ? [literal(text)] : []),
      ...(holes[index] ? [code(holes[index])] : []),
    ]);

  const general = (waits: boolean): string => {
    const byName = new Map(
      holes.flatMap((hole) => (hole.kind === 'attribute' ? [[hole.name, given(hole)]] : [])),
    );
    const attributes = candidate.attributes?.map(
      ([key, value]) => `${literal(key)}:${'value' in value ? literal(value.value) : byName.get(key)}`,
    );
    const args = [...(attributes ? [`{${attributes}}`] : []), ...children.map(argument)];
    return `return ${use('general')}(${subject},[${args}]${waits ? ',true' : ''})`;
  };

  const doubts: string[] = [];
  const [first, second, third, fourth] = candidate.isJsx
    ? []
    : candidate.attributes
      ? [undefined, ...children]
      : children;
  const isOpen = (child: PlanChild | undefined): child is PlanHole =>
    child !== undefined && 'kind' in child && child.kind === 'child';
  const mayBe = (child: PlanChild | undefined, type: string): boolean =>
    isOpen(child) || (child !== undefined && 'value' in child && typeof child.value === type);
  if (isOpen(first)) doubts.push(`!${use('isChild')}(${given(first)})`);
  // Three arguments may be an item, its index and the array from `map`. That case takes the slow path.
  if (!fourth && isOpen(third) && mayBe(second, 'number'))
    doubts.push(`typeof ${argument(second as PlanChild)}==="number"&&${use('isList')}(${given(third)})`);

  const hasRule = isRoot(candidate.element);
  for (const hole of hasRule ? holes : [])
    if (hole.kind === 'element') doubts.push(`typeof ${piece(hole)}!=="string"`);

  const steps = doubts.length > 0 ? [`if(${doubts.join('||')})${general(false)}`] : [];
  const attributeHoles = holes.filter((hole) => hole.kind === 'attribute');
  if (attributeHoles.length > 0) {
    const waits = attributeHoles.map(
      (hole) =>
        `(${piece(hole)}=${use('value')}(${kept(`${use('rule')}(${subject},${literal(hole.name)})`)},${given(hole)}))===void 0`,
    );
    steps.push(`let ${attributeHoles.map(piece)}`, `if(${waits.join('||')})${general(true)}`);
  }
  for (const hole of holes)
    if (hole.kind === 'child') steps.push(`const ${piece(hole)}=${use('child')}(${subject},${given(hole)})`);
  const unusual = holes
    .filter(({ kind }) => kind !== 'attribute' && !hasRule)
    .map((hole) => `typeof ${piece(hole)}!=="string"`);
  if (unusual.length > 0) {
    const pieces = woven(plan.constants, (hole) =>
      hole.kind === 'element' ? `${use('child')}(${subject},${asHtml(hole)})` : whole(hole),
    );
    steps.push(`if(${unusual.join('||')})return ${use('joined')}([${pieces}])`);
  }
  const constants = constantsOf(plan).map((text, index) =>
    form === 'middle' && (index === 0 || index === holes.length) ? '' : text,
  );
  // Each piece of a string costs time, so where the values are text, their names and quotes join the constants.
  const likelyText = new Set<PlanHole | undefined>(
    attributeHoles.filter(({ gives }) => gives === 'mostly text'),
  );
  const withNames = constants.map((text, index) => {
    const [before, after] = [holes[index - 1], holes[index]];
    return (
      (likelyText.has(before) ? '"' : '') +
      text +
      (after?.kind === 'attribute' && likelyText.has(after) ? attributeNamed(after.name, '').prefix : '')
    );
  });
  const anyValues = woven(constants, whole).join('+') || '""';
  const areText = [...likelyText].map((hole) => `typeof ${piece(hole as PlanHole)}==="string"`).join('&&');
  const markup = areText
    ? `${areText}?${woven(withNames, (hole) => (likelyText.has(hole) ? piece(hole) : whole(hole))).join('+')}:${anyValues}`
    : anyValues;
  steps.push(`return ${form === 'html' ? `${use('html')}(${markup})` : markup}`);
  return `(${holes.map(given)}){${steps.join(';')}}`;
}
