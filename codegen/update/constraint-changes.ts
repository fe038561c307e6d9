// How the checker's constraints change. A change counts as stricter unless it is certain to refuse nothing new.

import { isDeepStrictEqual } from 'node:util';
import { type Spec, unique } from '../model.js';
import type {
  AriaConstraint,
  AttributeConstraint,
  Constraints,
  ElementConstraints,
} from '../read/constraints.js';
import { patternInWords, syntaxChangeInWords, where } from './constraint-words.js';
import { code, missing } from './widen.js';

export type Change = readonly [isStricter: boolean, subject: string, predicate: string];

const keysOf = (...tables: (object | undefined)[]): string[] =>
  unique(tables.flatMap((table) => Object.keys(table ?? {})));

/** The members that a list has lost and gained. `strictly` says which of the two can refuse more. */
function listChanges(
  subject: string,
  [old, next]: readonly [readonly string[], readonly string[]],
  verb: string,
  strictly: 'lost' | 'gained',
): Change[] {
  const [lost, gained] = [missing(next, old), missing(old, next)];
  const changes: Change[] = [];
  if (lost.length > 0) changes.push([strictly === 'lost', subject, `no longer ${verb} ${code(lost)}`]);
  if (gained.length > 0) changes.push([strictly === 'gained', subject, `now ${verb} ${code(gained)}`]);
  return changes;
}

/** Compares the cases that have the same selector. Their order decides which one holds, so it counts too. */
function caseChanges<Case extends { when?: string }>(
  subject: string,
  old: readonly Case[],
  next: readonly Case[],
  compare: (subject: string, old: Case | undefined, next: Case | undefined) => Change[],
): Change[] {
  const byWhen = (cases: readonly Case[]): Map<string | undefined, Case> => {
    const merged = new Map<string | undefined, Case>();
    for (const each of cases) merged.set(each.when, { ...merged.get(each.when), ...each });
    return merged;
  };
  const [had, has] = [byWhen(old), byWhen(next)];
  const changes = unique([...had.keys(), ...has.keys()])
    .filter((when) => !isDeepStrictEqual(had.get(when), has.get(when)))
    .flatMap((when) => compare(subject + where(when), had.get(when), has.get(when)));
  const shared = [...had.keys()].filter((when) => has.has(when));
  if (
    !isDeepStrictEqual(
      shared,
      [...has.keys()].filter((when) => had.has(when)),
    )
  )
    changes.push([true, subject, 'has its conditions tried in another order']);
  return changes;
}

function attributeChanges(
  subject: string,
  old: AttributeConstraint = {},
  next: AttributeConstraint = {},
): Change[] {
  const usual = old.syntaxes?.find(({ when }) => !when);
  const changes = caseChanges(subject, old.syntaxes ?? [], next.syntaxes ?? [], (which, had = usual, has) => {
    const { words, isStricter } = syntaxChangeInWords(had?.syntax, has?.syntax);
    const rest = which === subject && !has && next.syntaxes ? ', where no condition applies' : '';
    return isDeepStrictEqual(had?.syntax, has?.syntax) ? [] : [[isStricter, which, words + rest]];
  });
  const on = (selector: string): string =>
    selector === '*' ? '' : ` where the element matches ${code([selector])}`;
  if (old.allowedWhen !== next.allowedWhen)
    changes.push(
      next.allowedWhen
        ? [true, subject, `is now allowed only${on(next.allowedWhen)}`]
        : [false, subject, 'is now allowed without a condition'],
    );
  if (old.requiredWhen !== next.requiredWhen)
    changes.push(
      next.requiredWhen
        ? [true, subject, `is now required${on(next.requiredWhen)}`]
        : [false, subject, 'is no longer required'],
    );
  return changes;
}

function ariaChanges(subject: string, old: AriaConstraint = {}, next: AriaConstraint = {}): Change[] {
  const describe: { [Field in Exclude<keyof AriaConstraint, 'when'>]: () => Change[] } = {
    role: () => [
      [
        true,
        subject,
        next.role ? `now has the role ${code([next.role])}` : 'no longer has a role of its own',
      ],
    ],
    roles: () => {
      if (Array.isArray(old.roles) && Array.isArray(next.roles))
        return listChanges(subject, [old.roles, next.roles], 'takes the role', 'lost');
      if (next.roles === true) return [[false, subject, 'now takes any role']];
      if (next.roles === undefined) return [[true, subject, 'now takes the roles that it takes elsewhere']];
      return [
        [
          old.roles !== false,
          subject,
          next.roles ? `now takes only the roles ${code(next.roles)}` : 'now takes no other role',
        ],
      ];
    },
    isNameless: () =>
      Boolean(old.isNameless) === Boolean(next.isNameless)
        ? []
        : [
            [
              Boolean(next.isNameless),
              subject,
              `${next.isNameless ? 'no longer' : 'now'} takes a name from ARIA`,
            ],
          ],
    only: () => {
      if (old.only && next.only) return listChanges(subject, [old.only, next.only], 'takes', 'lost');
      if (!next.only) return old.only ? [[false, subject, 'now takes the ARIA attributes of its role']] : [];
      return [
        [
          true,
          subject,
          `now takes no ARIA attribute${next.only.length > 0 ? ` but ${code(next.only)}` : ''}`,
        ],
      ];
    },
    without: () => listChanges(subject, [old.without ?? [], next.without ?? []], 'refuses', 'gained'),
    like: () =>
      listChanges(subject, [old.like ?? [], next.like ?? []], 'takes the attributes of the role', 'lost'),
    isFixed: () => [[Boolean(next.isFixed), subject, `${next.isFixed ? 'no longer' : 'now'} takes \`role\``]],
  };
  return (Object.keys(describe) as (keyof typeof describe)[])
    .filter((field) => !isDeepStrictEqual(old[field], next[field]))
    .flatMap((field) => describe[field]());
}

const NONE: ElementConstraints = { attributes: {}, orders: [], aria: [] };

function elementChanges(before: Spec, after: Spec): Change[] {
  const [old, next] = [before.constraints.elements, after.constraints.elements];
  // The checker refused an element that it did not know, so the rules of a new one fail nothing that passed.
  return keysOf(old, next)
    .filter((id) => id === '*' || id in before.elements)
    .flatMap((id) => {
      const [had, has, tag] = [
        old[id] ?? NONE,
        next[id] ?? NONE,
        id === '*' ? 'every element' : `\`<${id}>\``,
      ];
      return [
        ...keysOf(had.attributes, has.attributes).flatMap((name) =>
          attributeChanges(
            `\`${name}\` on ${tag}`,
            had.attributes[name] ?? old['*']?.attributes[name],
            has.attributes[name] ?? next['*']?.attributes[name],
          ),
        ),
        ...caseChanges(tag, had.orders, has.orders, (subject, _, order) => [
          order
            ? [true, subject, `must now hold ${code([patternInWords(order.pattern)])}`]
            : [subject !== tag, subject, 'no longer has an order of children of its own'],
        ]),
        ...caseChanges(tag, had.aria, has.aria, (subject, a, b) =>
          b ? ariaChanges(subject, a, b) : [[true, subject, 'no longer has rules for ARIA of its own']],
        ),
      ];
    });
}

function roleChanges({ constraints: old }: Spec, { constraints: next }: Spec): Change[] {
  return keysOf(old.roles, next.roles).flatMap((name): Change[] => {
    const [had, has, subject] = [old.roles[name], next.roles[name], `the role \`${name}\``];
    if (!had || !has) return [[!has, subject, has ? 'is now known' : 'is no longer known']];
    const changes = [
      ...listChanges(
        subject,
        [missing(next.globalAria, had.takes), missing(old.globalAria, has.takes)],
        'takes',
        'lost',
      ),
      ...listChanges(subject, [had.needs, has.needs], 'needs', 'gained'),
      ...ariaChanges(
        subject,
        { isNameless: had.isNameless ?? false },
        { isNameless: has.isNameless ?? false },
      ),
    ];
    if (had.within.length > 0 && has.within.length > 0)
      changes.push(...listChanges(subject, [had.within, has.within], 'stands in the role', 'lost'));
    else if (has.within.length > 0)
      changes.push([true, subject, `must now be inside one of ${code(has.within)}`]);
    else if (had.within.length > 0) changes.push([false, subject, 'may now stand anywhere']);
    return changes;
  });
}

/** One for each field, so that a new field cannot be forgotten. */
const CONSTRAINTS: Record<keyof Constraints, (before: Spec, after: Spec) => Change[]> = {
  elements: elementChanges,
  roles: roleChanges,
  globalAria: ({ constraints: old }, { constraints: next }) =>
    listChanges('an element of any role', [old.globalAria, next.globalAria], 'takes', 'lost'),
  integerAria: ({ constraints: old }, { constraints: next }) =>
    listChanges('the checker', [old.integerAria, next.integerAria], 'demands a whole number in', 'gained'),
  mediaFeatures: ({ constraints: { mediaFeatures: old } }, { constraints: { mediaFeatures: next } }) =>
    keysOf(old, next).flatMap((name): Change[] => {
      const [had, has, subject] = [old[name], next[name], `the media feature \`${name}\``];
      return had && has
        ? listChanges(subject, [had, has], 'takes', 'lost')
        : [[!has, subject, has ? 'is now known' : 'is no longer known']];
    }),
  // Only the words of a message, and our own.
  advice: () => [],
};

export const constraintChanges = (before: Spec, after: Spec): Change[] =>
  Object.values(CONSTRAINTS).flatMap((compare) => compare(before, after));
