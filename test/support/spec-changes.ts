// Updates from today's spec packages to made-up ones.

import { buildSpec } from '../../codegen/generate.js';
import { loadSources } from '../../codegen/read/sources.js';
import { updateSpec } from '../../codegen/update/update.js';

export const NOTHING_KEPT = {
  held: { removed: [], tightened: [], experimental: [] },
  groups: {},
  categories: {},
  marks: {},
  elements: {},
};
export const previous = buildSpec(loadSources()).spec;

export function sourcesWith(change) {
  const sources = loadSources();
  const lint = (name) => sources.lint.specs.find((element) => element.name === name);
  change({ lint, sources, listed: sources.elements.html, categories: sources.lint.def['#contentModels'] });
  return sources;
}

export const update = (change) => updateSpec(previous, NOTHING_KEPT, sourcesWith(change));

/** The lines of the section whose title starts with `title`. */
export const section = (summary, title) =>
  (summary.split('\n## ').find((part) => part.startsWith(title)) ?? '')
    .split('\n')
    .filter((line) => line.startsWith('- '))
    .map((line) => line.slice(2));
