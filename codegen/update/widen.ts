// Programs that compile must keep compiling. So a new model is widened until it accepts all that the old one did.

import {
  type Attribute,
  type Attributes,
  attributeTables,
  type Element,
  expand,
  type Spec,
  unique,
} from '../model.js';

/** The entries of an earlier model that still have to be accepted. */
export type Earlier = Omit<Spec, 'sources' | 'constraints'>;

/** What the specification has changed and the types have not followed, a line of Markdown each. */
export interface Held {
  removed: string[];
  tightened: string[];
  experimental: string[];
}

type Narrowed = Omit<Held, 'experimental'>;

export const code = (names: readonly string[]): string =>
  names.map((name) => `\`${name || '""'}\``).join(', ');
export const missing = <T>(from: readonly T[], items: readonly T[]): T[] =>
  items.filter((item) => !from.includes(item));

export const ownerInWords = (owner: string): string =>
  owner.startsWith('<') ? `\`${owner}\`` : `the ${owner.replace('attributes', 'group')}`;

function widenAttribute(next: Attribute, old: Attribute, where: string, held: Narrowed): void {
  const isOpen = next.accepts.includes('text') || next.accepts.includes('anything');
  const kinds = missing(next.accepts, old.accepts).filter(
    (kind) => !(isOpen && (kind === 'format' || kind === 'number')),
  );
  if (kinds.length > 0) held.tightened.push(`${where} no longer takes any ${kinds.join(' or ')} value`);
  next.accepts.push(...kinds);
  if (old.anyCase && next.keywords.length > 0) next.anyCase = true;
  const keywords = missing(
    [...next.keywords, ...(next.spellings ?? [])],
    [...old.keywords, ...(old.spellings ?? [])],
  );
  if (keywords.length > 0) {
    // A keyword cannot carry `@deprecated`, but it can stop being suggested.
    next.spellings = [...(next.spellings ?? []), ...keywords];
    held.removed.push(`Value ${code(keywords)} of ${where}`);
  }
}

/** `inherited` holds what the owner of each table also takes, through its groups. */
function widenTable(
  tables: [next: Attributes, old: Attributes],
  inherited: [next: Attributes, old: Attributes],
  owner: string,
  held: Narrowed,
): void {
  const [next, old] = tables;
  for (const name of unique([...Object.keys(old), ...Object.keys(next)])) {
    const where = `\`${name}\` on ${owner}`;
    const before = old[name] ?? inherited[1][name];
    const after = next[name] ?? structuredClone(inherited[0][name]);
    if (after?.required && !before?.required) {
      delete after.required;
      held.tightened.push(`${where} is now required`);
    }
    if (!before) continue;
    if (!after) {
      next[name] = { ...structuredClone(before), deprecated: true };
      held.removed.push(`Attribute ${where}`);
      continue;
    }
    widenAttribute(after, before, where, held);
    if (JSON.stringify(after) !== JSON.stringify(inherited[0][name])) next[name] = after;
  }
}

function widenRequiredSets(next: Element, old: Element, tag: string, held: Narrowed): void {
  const met = [
    ...old.requiresOneOf,
    ...Object.keys(old.attributes)
      .filter((name) => old.attributes[name]?.required)
      .map((name) => [name]),
  ];
  next.requiresOneOf = next.requiresOneOf.flatMap((names) => {
    if (met.some((set) => missing(names, set).length === 0)) return [names];
    held.tightened.push(`${tag} now requires one of ${code(names)}`);
    const wider = met.find((set) => set.some((name) => names.includes(name)));
    return wider ? [unique([...wider, ...names])] : [];
  });
}

function widenContent(
  spec: Spec,
  next: Element,
  old: Element,
  isUnused: (name: string) => boolean,
  tag: string,
  held: Narrowed,
): void {
  for (const [field, words] of [
    ['children', 'no longer takes'],
    ['clears', 'no longer shields'],
  ] as const) {
    const have = expand(spec, next.content[field]);
    const lost = old.content[field].filter(
      (name) => !have.includes('#any') && missing(have, expand(spec, [name])).length > 0,
    );
    next.content[field].push(...lost);
    if (lost.length > 0) held.tightened.push(`${tag} ${words} ${code(lost)}`);
  }
  for (const [field, words] of [
    ['forbids', 'now forbids, at any depth,'],
    ['passes', 'now leaves it to its parent to permit'],
  ] as const) {
    const gained = missing(old.content[field], next.content[field]).filter((name) => !isUnused(name));
    next.content[field] = missing(gained, next.content[field]);
    if (gained.length > 0) held.tightened.push(`${tag} ${words} ${code(gained)}`);
  }
}

function widenElement(spec: Spec, earlier: Earlier, id: string, held: Narrowed): void {
  const [next, old] = [spec.elements[id], earlier.elements[id]] as [Element, Element];
  const tag = `\`<${id}>\``;
  next.groups = unique([...next.groups, ...old.groups]);
  if (next.undescribed && !old.undescribed) {
    // The data has lost the description, which says nothing new about the element.
    delete next.undescribed;
    next.content = structuredClone(old.content);
    if (old.syntax) next.syntax = old.syntax;
    if (old.embedded) next.embedded = true;
  }
  if (old.openInTypes || (old.undescribed && !next.undescribed)) next.openInTypes = true;
  const fromGroups = (groups: Spec['groups']): Attributes =>
    Object.assign({}, ...next.groups.map((name) => groups[name]?.attributes));
  const inherited: [Attributes, Attributes] = [
    fromGroups(spec.groups),
    fromGroups({ ...spec.groups, ...earlier.groups }),
  ];
  widenTable([next.attributes, old.attributes], inherited, tag, held);
  for (const [type, attributes] of Object.entries(old.variants ?? {})) {
    next.variants = { ...next.variants, [type]: next.variants?.[type] ?? {} };
    const bases: [Attributes, Attributes] = [
      { ...inherited[0], ...next.attributes },
      { ...inherited[1], ...old.attributes },
    ];
    widenTable([next.variants[type] as Attributes, attributes], bases, `\`<${id} type=${type}>\``, held);
  }
  widenRequiredSets(next, old, tag, held);
  if (next.openInTypes) return;
  // No program can have used a new or unknown element, so rules about it may apply. The types leave out those about an open one.
  const known = earlier.categories['#any'] ?? Object.keys(spec.elements);
  const isOpen = (name: string): boolean =>
    Boolean(earlier.elements[name]?.undescribed ?? earlier.elements[name]?.openInTypes);
  widenContent(
    spec,
    next,
    old,
    (name) => isOpen(name) || !(name in spec.marks || name in spec.categories || known.includes(name)),
    tag,
    held,
  );
}

/** Adopts the proposals that were released while the data called them standard, and names them. */
export function keepExperimental(spec: Spec, earlier: Earlier): string[] {
  const tables = new Map(attributeTables(spec));
  return attributeTables(earlier).flatMap(([owner, old]) =>
    Object.entries(old).flatMap(([name, released]) => {
      const table = tables.get(owner);
      const groups = spec.elements[owner.slice(1, -1)]?.groups ?? [];
      const found =
        table?.[name] ?? groups.map((group) => spec.groups[group]?.attributes[name]).find(Boolean);
      if (!table || !found?.proposed) return [];
      const { proposed: _, ...attribute } = found;
      table[name] = structuredClone(
        attribute.accepts.length + attribute.keywords.length > 0 ? attribute : released,
      );
      return `Attribute \`${name}\` on ${ownerInWords(owner)}`;
    }),
  );
}

const DERIVED_CATEGORIES = ['#any', '#block', '#svg'];

/** Widens `spec` in place. */
export function widen(spec: Spec, earlier: Earlier): Narrowed {
  const held: Narrowed = { removed: [], tightened: [] };
  for (const [name, members] of Object.entries(earlier.categories)) {
    if (DERIVED_CATEGORIES.includes(name)) continue;
    const lost = missing(spec.categories[name] ?? [], members);
    spec.categories[name] = [...(spec.categories[name] ?? []), ...lost];
    const moved = lost.filter((id) => id in spec.elements);
    if (moved.length > 0) held.tightened.push(`\`${name}\` no longer includes ${code(moved)}`);
  }
  for (const [name, mark] of Object.entries(earlier.marks)) {
    if (name in spec.marks && JSON.stringify(spec.marks[name]) !== JSON.stringify(mark))
      held.tightened.push(`What counts as \`${name}\` has changed`);
    spec.marks[name] = mark;
  }
  for (const [name, group] of Object.entries(earlier.groups)) {
    spec.groups[name] ??= { link: group.link, attributes: {} };
    widenTable([spec.groups[name].attributes, group.attributes], [{}, {}], `the ${name} group`, held);
  }
  for (const [id, old] of Object.entries(earlier.elements)) {
    if (id in spec.elements) {
      widenElement(spec, earlier, id, held);
    } else {
      spec.elements[id] = { ...structuredClone(old), deprecated: true };
      held.removed.push(`Element \`<${id}>\``);
    }
  }
  return held;
}
