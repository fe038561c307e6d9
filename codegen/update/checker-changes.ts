// What an update changes for the checker, in sentences for the changelog.

import { listInWords } from '../emit/source-file.js';
import { attributeTables, expand, type Spec, unique } from '../model.js';
import { type Change, constraintChanges } from './constraint-changes.js';
import { code } from './widen.js';

/** The checker also reads the model of the types. That is widened, so only these things in it can refuse more. */
function modelChanges(before: Spec, after: Spec): Change[] {
  const changes: Change[] = [];
  const stricter = (subject: string, predicate: string): number => changes.push([true, subject, predicate]);
  const restricting = unique(
    Object.values(after.elements).flatMap(({ content }) => [...content.forbids, ...content.passes]),
  );
  for (const [id, next] of Object.entries(after.elements)) {
    const [old, tag] = [before.elements[id], `\`<${id}>\``];
    if (!old) continue;
    if (next.deprecated && !old.deprecated) stricter(tag, 'is now reported as obsolete');
    if (old.undescribed && !next.undescribed)
      stricter(tag, 'now has its place and its children checked, though the types take it as before');
    else
      for (const name of restricting.filter((each) => each in before.categories && each in after.categories))
        if (expand(after, [name]).includes(id) && !expand(before, [name]).includes(id))
          stricter(tag, `is now refused where \`${name}\` is`);
  }
  const oldTables = new Map(attributeTables(before));
  for (const [owner, table] of attributeTables(after)) {
    const isGroup = !owner.startsWith('<');
    for (const [name, next] of Object.entries(oldTables.has(owner) ? table : {})) {
      const old = oldTables.get(owner)?.[name];
      const subject = `\`${name}\` ${isGroup ? `among the ${owner}` : `on \`${owner}\``}`;
      if (!old) {
        // A custom element takes any name that the checker does not know.
        if (/^(Global|Aria) /.test(owner))
          stricter(subject, 'now has its value checked on custom elements too');
        continue;
      }
      if (next.deprecated && !old.deprecated) stricter(subject, 'is now reported as obsolete');
      if (next.refersToIds && !old.refersToIds) stricter(subject, 'now counts as a reference to an id');
      const isFree =
        old.accepts.join() === 'boolean' || (owner.startsWith('Aria') && old.accepts.includes('tokens'));
      if (isFree && old.keywords.length === 0 && next.keywords.length > 0 && !next.accepts.includes('text'))
        stricter(subject, `now takes the keywords ${code(next.keywords)}, and no others`);
    }
  }
  return changes;
}

/** A sentence for each change. Subjects that change in one way share it. */
function sentencesOf(changes: readonly Change[]): string[] {
  return unique(changes.map(([, , predicate]) => predicate)).map((predicate) => {
    const subjects = unique(
      changes.filter((change) => change[2] === predicate).map(([, subject]) => subject),
    );
    const sentence = `${subjects.length > 1 ? 'each of ' : ''}${listInWords(subjects, 'and')} ${predicate}.`;
    return sentence.replace(/^./, (initial) => initial.toUpperCase());
  });
}

export function checkerChanges(before: Spec, after: Spec): { stricter: string[]; looser: string[] } {
  const changes = [...modelChanges(before, after), ...constraintChanges(before, after)];
  return {
    stricter: sentencesOf(changes.filter(([isStricter]) => isStricter)),
    looser: sentencesOf(changes.filter(([isStricter]) => !isStricter)),
  };
}
