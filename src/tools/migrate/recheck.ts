// Asks the checker about the rewritten modules, since it sees through components and spreads.

import { ruleOptionsOf } from '../check/options.js';
import { SourceChecker } from '../check/source/check-source.js';
import type { JsxLibrary } from '../source/jsx-libraries.js';
import { Project } from '../source/project.js';
import { parseSource, type Source } from '../source/source.js';
import { oldOffset } from './edits.js';
import type { Rewrite } from './rewrite.js';

/** The faults after which a page differs from what the old library wrote. */
const CHANGES_THE_PAGE =
  /^(will-throw|blocked-url|escaped-view) |^unknown-attribute .*\b(className|htmlFor|safe|dangerouslySetInnerHTML)\b/;

/** The project as it will be. */
class Migrated extends Project {
  constructor(private readonly sourceAt: (path: string) => Source | undefined) {
    super({ allJsx: true, parse: (path, text) => sourceAt(path) ?? parseSource(path, text) });
  }

  override jsxOf(source: Source): 'ours' | JsxLibrary | undefined {
    return this.sourceAt(source.path) ? 'ours' : undefined;
  }
}

/** `sourceAt` gives a module as it will be. */
export function recheck(rewrites: readonly Rewrite[], sourceAt: (path: string) => Source | undefined): void {
  const checker = new SourceChecker(new Migrated(sourceAt), ruleOptionsOf('tagwright', {}));
  for (const { source, edits, notes } of rewrites) {
    const changes = edits.changes();
    const noted = new Set(notes.map(({ offset }) => source.locate(offset).line));
    for (const { rule, message, offset } of checker.check(sourceAt(source.path) as Source)) {
      const old = oldOffset(changes, offset);
      if (
        CHANGES_THE_PAGE.test(`${rule} ${message}`) &&
        !(rule !== 'blocked-url' && noted.has(source.locate(old).line))
      )
        notes.push({ offset: old, message });
    }
  }
}
