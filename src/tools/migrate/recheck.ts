// Asks the checker about the rewritten modules, since it sees through components and spreads.

import { resolve } from 'node:path';
import { locatorOf } from '../../markup/parse/locator.js';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../standard/parsing.js';
import { ruleOptionsOf } from '../check/options.js';
import { attributeForDomName } from '../check/source/attributes.js';
import { SourceChecker, type SourceProblem } from '../check/source/check-source.js';
import { realPathOf } from '../source/files.js';
import type { JsxLibrary } from '../source/jsx-libraries.js';
import { Project } from '../source/project.js';
import { parseSource, type Source } from '../source/source.js';
import { oldOffset } from './edits.js';
import { keptCharacters } from './memory.js';
import type { PlannedFile } from './rewrite.js';

/** Whether the old library made something else of this name than an attribute of that name. */
function hadMeaning(name: string, library: JsxLibrary | undefined): boolean {
  const isRenamed = (namespace: string): boolean =>
    attributeForDomName(name, namespace).toLowerCase() !== name.toLowerCase();
  return (
    /^(className|htmlFor|safe|dangerouslySetInnerHTML)$/.test(name) ||
    (library?.takesDomNames ? [HTML_NAMESPACE, SVG_NAMESPACE].some(isRenamed) : name === 'attrs')
  );
}

/** Whether the page now differs from what the old library wrote. */
function changesThePage({ rule, attribute = '' }: SourceProblem, library: JsxLibrary | undefined): boolean {
  if (rule === 'unknown-attribute') return hadMeaning(attribute, library);
  if (rule === 'attribute-value') return attribute === 'style';
  return rule === 'will-throw' || rule === 'blocked-url' || rule === 'escaped-view';
}

const realPath = (path: string): string => realPathOf(resolve(path));

/** The project as it will be. */
class Migrated extends Project {
  constructor(private readonly files: ReadonlyMap<string, PlannedFile>) {
    super({
      allJsx: true,
      keptCharacters: keptCharacters(),
      parse: (path, text) => parseSource(path, files.get(path)?.edits.edited() ?? text),
    });
  }

  override jsxOf(source: Source): 'ours' | JsxLibrary | undefined {
    return this.files.has(realPath(source.path)) ? 'ours' : undefined;
  }
}

/** Adds to the notes of each file. */
export function recheck(files: readonly PlannedFile[]): void {
  const project = new Migrated(new Map(files.map((file) => [realPath(file.path), file])));
  const checker = new SourceChecker(project, ruleOptionsOf('tagwright', {}));
  for (const { path, edits, notes, library } of files) {
    const [changes, locate] = [edits.changes(), locatorOf(edits.text)];
    const noted = new Set(notes.map(({ offset }) => locate(offset).line));
    for (const problem of checker.check(project.open(path, edits.edited()))) {
      const offset = oldOffset(changes, problem.offset);
      const isSaid =
        problem.rule === 'will-throw' || problem.rule === 'escaped-view'
          ? noted.has(locate(offset).line)
          : notes.some((each) => each.offset === offset);
      if (changesThePage(problem, library) && !isSaid) notes.push({ offset, message: problem.message });
    }
  }
}
