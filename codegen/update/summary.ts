import { attributeTables, expand, type Spec } from '../model.js';
import { namesWithoutWords } from '../words/index.js';
import { code, type Held, missing } from './widen.js';

interface Changes {
  added: string[];
  deprecated: string[];
  undescribed: string[];
}

function compareAttributes(before: Spec, after: Spec, changes: Changes): void {
  const oldTables = new Map(attributeTables(before));
  for (const [owner, table] of attributeTables(after)) {
    const old = oldTables.get(owner);
    if (!old) continue;
    const on = owner.startsWith('<') ? `\`${owner}\`` : `the ${owner.replace('attributes', 'group')}`;
    for (const [name, attribute] of Object.entries(table)) {
      const previous = old[name];
      const where = `\`${name}\` on ${on}`;
      if (!previous) {
        changes.added.push(`Attribute ${where}`);
        continue;
      }
      const [keywords, kinds] = [
        missing(previous.keywords, attribute.keywords),
        missing(previous.accepts, attribute.accepts),
      ];
      if (keywords.length > 0) changes.added.push(`Value ${code(keywords)} of ${where}`);
      if (kinds.length > 0) changes.added.push(`Any ${kinds.join(' or ')} value of ${where}`);
      if (previous.required && !attribute.required) changes.added.push(`${where} is now optional`);
      if (attribute.deprecated && !previous.deprecated) changes.deprecated.push(`Attribute ${where}`);
    }
  }
}

function compareElements(before: Spec, after: Spec, changes: Changes): void {
  for (const [name, members] of Object.entries(after.categories)) {
    const joined = missing(before.categories[name] ?? members, members);
    if (joined.length > 0 && name !== '#any') changes.added.push(`\`${name}\` now includes ${code(joined)}`);
  }
  for (const [id, element] of Object.entries(after.elements)) {
    const old = before.elements[id];
    const tag = `\`<${id}>\``;
    if (!old) {
      changes.added.push(`Element ${tag}`);
      if (element.undescribed) changes.undescribed.push(tag);
      continue;
    }
    if (element.deprecated && !old.deprecated) changes.deprecated.push(`Element ${tag}`);
    const had = expand(after, old.content.children);
    const children = element.content.children.filter(
      (name) => missing(had, expand(after, [name])).length > 0,
    );
    const freed = missing(element.content.forbids, old.content.forbids);
    if (children.length > 0) changes.added.push(`${tag} now takes ${code(children)}`);
    if (freed.length > 0) changes.added.push(`${tag} no longer forbids ${code(freed)}`);
  }
}

/** Markdown on how the snapshot `after` differs from `before`, and on what was held back. */
export function summarise(before: Spec, after: Spec, held: Held, idleOverrides: readonly string[]): string {
  const changes: Changes = { added: [], deprecated: [], undescribed: [] };
  compareElements(before, after, changes);
  compareAttributes(before, after, changes);
  const sections: [string, readonly string[]][] = [
    ['Added', changes.added],
    ['Deprecated', missing(held.removed, changes.deprecated)],
    ['Removed from the specification, kept as deprecated', held.removed],
    ['Tightened in the specification, not applied', held.tightened],
    ['Not described yet: emitted with global attributes and open content', changes.undescribed],
    [
      'Without words for the hover text: add them in `codegen/words/`',
      missing(namesWithoutWords(before), namesWithoutWords(after)),
    ],
    [
      'Overrides that no longer change anything: remove them',
      idleOverrides.map((label) => `\`\` ${label} \`\``),
    ],
  ];
  const versions = Object.entries(after.sources).map(
    ([name, version]) => `| \`${name}\` | ${before.sources[name]} | ${version} |`,
  );
  const body = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `## ${title}\n\n${lines.map((line) => `- ${line}`).join('\n')}`);
  return `${['# Specification update', ['| package | from | to |', '|---|---|---|', ...versions].join('\n'), ...(body.length > 0 ? body : ['Nothing in the types changes.'])].join('\n\n')}\n`;
}
