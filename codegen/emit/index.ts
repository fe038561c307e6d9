import type { Spec, Vocabulary } from '../model.js';
import { AttributeEmitter } from './attributes.js';
import { contentModule } from './content.js';
import { jsxModule } from './jsx.js';
import { jsxFormsModule } from './jsx-forms.js';
import { specialElementsModule, tablesModule } from './tables.js';
import { tagsModule } from './tags.js';
import { KeywordUnions } from './values.js';

/**
 * The files of `generated/` by relative path, not yet formatted.
 * `entryExports` holds, for each vocabulary, the names that its entry point exports beside its tags.
 */
export function emit(spec: Spec, entryExports: Record<Vocabulary, readonly string[]>): Map<string, string> {
  const attributes = new AttributeEmitter(spec, new KeywordUnions(spec));
  const files = new Map([
    ['snapshot.json', JSON.stringify(spec)],
    ['attribute-groups.ts', attributes.groupsModule()],
    ['content.ts', contentModule(spec)],
    ['tables.ts', tablesModule(spec)],
    ['special-elements.ts', specialElementsModule(spec)],
    ['jsx.ts', jsxModule(spec)],
    ['jsx-forms.ts', jsxFormsModule(spec)],
  ]);
  for (const [name, group] of Object.entries(spec.groups))
    if (group.entry) files.set(`${group.entry}.ts`, attributes.libraryModule(name, group));
  for (const [vocabulary, taken] of Object.entries(entryExports)) {
    const elements = Object.values(spec.elements)
      .filter((element) => element.vocabulary === vocabulary && !element.omitted)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    files.set(`${vocabulary}/attributes.ts`, attributes.elementsModule(elements));
    files.set(`${vocabulary}/tags.ts`, tagsModule(spec, elements, taken));
  }
  return files;
}
