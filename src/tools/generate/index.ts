import { typeAttribute } from './attributes.js';
import { elementsOf, type Warn } from './elements.js';
import { quoted } from './json.js';
import type { Manifest } from './manifest.js';
import { printModule } from './module.js';
import { identifiersOf } from './names.js';
import { typeReader } from './type-text.js';

export interface Generated {
  readonly code: string;
  /** What was left out, renamed or not found: each once, after the tags that it concerns. */
  readonly reports: readonly string[];
  readonly tags: number;
  readonly attributes: number;
  /** How many attributes became strings. */
  readonly strings: number;
}

const NAMED_TAGS = 3;

function sentenceOf([what, tags]: [string, Set<string>]): string {
  const others = tags.size - NAMED_TAGS;
  return `${[...tags].slice(0, NAMED_TAGS).map(quoted).join(', ')}${others > 0 ? ` and ${others} more` : ''}: ${what}`;
}

/** The module for a manifest. It depends on nothing but that, and the manifests that it refers to. */
export function generate(manifest: Manifest): Generated {
  const reports = new Map<string, Set<string>>();
  const report: Warn = (tag, what) => reports.set(what, (reports.get(what) ?? new Set<string>()).add(tag));
  const found = elementsOf(manifest, report);
  const identifiers = identifiersOf(
    found.map(({ name }) => name),
    report,
  );
  const valuesOf = typeReader();
  const elements = found.map((element) => ({
    ...element,
    identifier: identifiers.get(element.name) as string,
    attributes: [...element.attributes].map(([name, member]) => ({
      ...typeAttribute(name, member, valuesOf(member), (what) => report(element.name, what)),
      member,
    })),
  }));
  const attributes = elements.flatMap((element) => element.attributes);
  return {
    code: printModule(elements),
    reports: [...reports].map(sentenceOf),
    tags: elements.length,
    attributes: attributes.length,
    strings: attributes.filter(({ becameString }) => becameString).length,
  };
}
