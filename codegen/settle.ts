import { attributeTables, type Spec, unique } from './model.js';

const LEAVES = ['#text', '#blank', '#js', '#css', '#custom', '#void-custom'];

function dropProposals(spec: Spec): void {
  for (const [, attributes] of attributeTables(spec)) {
    for (const [name, attribute] of Object.entries(attributes))
      if (attribute.proposed) delete attributes[name];
  }
}

function expectValueTypes(spec: Spec): void {
  const missing = attributeTables(spec).flatMap(([owner, attributes]) =>
    Object.entries(attributes)
      .filter(([, { accepts, keywords }]) => accepts.length + keywords.length === 0)
      .map(([name]) => `${owner} attribute "${name}" has no value type. Give it one in codegen/overrides/.`),
  );
  if (missing.length > 0) throw new Error(missing.join('\n'));
}

/** The categories that follow from the others. */
function deriveCategories({ categories, elements }: Spec): void {
  const ids = Object.keys(elements).filter((id) => elements[id]?.vocabulary !== 'xhtml');
  const phrasing = categories['#phrasing'] ?? [];
  categories['#block'] = (categories['#flow'] ?? []).filter((id) => !phrasing.includes(id));
  categories['#svg'] = [...ids.filter((id) => elements[id]?.vocabulary === 'svg'), '#text'];
  categories['#any'] = [...ids, '#text', '#custom', '#void-custom'];
}

/** markuplint mentions elements that no longer exist, and has categories that no content model uses. */
function dropUnused(spec: Spec): void {
  const exists = (name: string): boolean =>
    LEAVES.includes(name) ||
    name in spec.categories ||
    name in spec.marks ||
    (name in spec.elements && !spec.elements[name]?.omitted);
  const used = new Set<string>();
  for (const [id, { content }] of Object.entries(spec.elements)) {
    for (const field of ['children', 'passes', 'forbids', 'clears'] as const) {
      const unknown = content[field].find((name) => name.startsWith('#') && !exists(name));
      if (unknown) throw new Error(`<${id}> content: unknown category ${unknown}.`);
      content[field] = content[field].filter(exists);
      for (const name of content[field]) used.add(name);
    }
  }
  spec.categories = Object.fromEntries(
    Object.entries(spec.categories)
      .filter(([name]) => used.has(name))
      .map(([name, members]) => [name, unique(members).filter(exists).sort()]),
  );
}

/** Leaves the attributes that will be emitted, or throws on one whose values are still unknown. */
export function settleAttributes(spec: Spec): void {
  dropProposals(spec);
  expectValueTypes(spec);
}

/** Leaves content rules in which every name means something. */
export function settleContent(spec: Spec): void {
  deriveCategories(spec);
  dropUnused(spec);
}
