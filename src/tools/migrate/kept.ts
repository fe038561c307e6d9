// The modules that keep their library: those that run in the browser, and those that write XML.

import type { Remark } from './rewrite.js';
import type { Survey } from './survey.js';

/** The modules, by their real paths. */
export type Surveys = ReadonlyMap<string, Survey>;

/** These modules and all that they import, as far as they have the old library. */
export function withImports(starts: Iterable<Survey | undefined>, surveys: Surveys): Set<Survey> {
  const found = new Set<Survey>();
  const add = (survey: Survey | undefined): unknown => survey?.library && found.add(survey);
  for (const survey of starts) add(survey);
  for (const { imports } of found) for (const { target } of imports) add(surveys.get(target));
  return found;
}

export class KeptModules {
  readonly #inBrowser: Set<Survey>;

  /** `inBrowserProjects` are the modules whose configuration is one for the browser. */
  constructor(
    private readonly surveys: Surveys,
    private readonly inBrowserProjects: ReadonlySet<Survey>,
  ) {
    this.#inBrowser = withImports(
      [...surveys.values()].filter(({ isForBrowser }) => isForBrowser),
      surveys,
    );
  }

  has(survey: Survey): boolean {
    const isOnlyXml = survey.library !== undefined && survey.xmlAt !== undefined && !survey.hasPages;
    return this.#inBrowser.has(survey) || isOnlyXml || this.inBrowserProjects.has(survey);
  }

  /** Why the module keeps its library, and where it meets one that does otherwise. */
  notesFor(survey: Survey): Remark[] {
    const { library, hasJsx, xmlAt, hasPages, imports } = survey;
    const notes: Remark[] = [];
    if (this.#inBrowser.has(survey)) {
      const message =
        'This file runs in the browser, or a file that does imports it. So it keeps its own library';
      if (hasJsx) notes.push({ offset: 0, message });
    } else if (library && xmlAt !== undefined)
      notes.push({
        offset: xmlAt,
        message: `This JSX is XML, and tagwright's JSX writes only HTML. ${hasPages ? 'So it becomes calls of element from tagwright/xml, which respond sends with the content type of XML' : 'So the file keeps its own library. To move it, use tagwright/xml'}`,
      });
    for (const { offset, target } of hasJsx ? imports : []) {
      const other = this.surveys.get(target);
      if (!other?.hasJsx || !other.hasExports || this.has(other) === this.has(survey)) continue;
      const advice = this.has(survey)
        ? 'Give it one of their views as raw(render(view))'
        : library?.name === 'Kita'
          ? 'Use one of their views as unsafeHtml(await view)'
          : 'Wrap each of their components in fromHono, from "Components that stay with Hono" in docs/moving.md';
      notes.push({
        offset,
        message: `One of these two files keeps the old library, and the other gets tagwright. ${advice}`,
      });
    }
    return notes;
  }
}
