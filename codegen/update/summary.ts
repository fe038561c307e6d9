import { attributeTables, expand, type Spec } from '../model.js';
import { namesWithoutWords } from '../words/index.js';
import { checkerChanges } from './checker-changes.js';
import { code, type Held, missing, ownerInWords } from './widen.js';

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
    for (const [name, attribute] of Object.entries(table)) {
      const previous = old[name];
      const where = `\`${name}\` on ${ownerInWords(owner)}`;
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

interface Findings {
  held: Held;
  idleOverrides: readonly string[];
  /** The changes in what programs write. */
  output: readonly string[];
  isStopped: boolean;
}

const STOPPED = `This update would change what released programs write, so it was not applied, and no file has changed.
Decide on each line of the first list:

- If the data is wrong, or programs rely on today's output, keep that with an override in \`codegen/overrides/\`. Then run the update again.
- If it corrects a wrong result, run \`npm run spec:update -- --accept-output\`, and copy the line to the changelog.`;

/** Markdown on how the snapshot `after` differs from `before`, and on what was held back. */
export function summarise(
  before: Spec,
  after: Spec,
  { held, idleOverrides, output, isStopped }: Findings,
): string {
  const checker = checkerChanges(before, after);
  const changes: Changes = { added: [], deprecated: [], undescribed: [] };
  compareElements(before, after, changes);
  compareAttributes(before, after, changes);
  const sections: [string, readonly string[]][] = [
    ['Output of released programs changes: for the changelog', output],
    ['Stricter checks, which can fail a build: for the changelog', checker.stricter],
    ['Looser checks', checker.looser],
    ['Added', changes.added],
    ['Deprecated', missing(held.removed, changes.deprecated)],
    ['Removed from the specification, kept as deprecated', held.removed],
    ['Experimental in the specification, kept as it is', held.experimental],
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
    ([name, version]) => `| \`${name}\` | ${before.sources[name] ?? 'none'} | ${version} |`,
  );
  const body = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `## ${title}\n\n${lines.map((line) => `- ${line}`).join('\n')}`);
  const heading = isStopped ? ['# Specification update: stopped', STOPPED] : ['# Specification update'];
  const table = ['| package | from | to |', '|---|---|---|', ...versions].join('\n');
  return `${[...heading, table, ...(body.length > 0 ? body : ['No name or rule changes.'])].join('\n\n')}\n`;
}
