import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Vocabulary } from '../model.js';

export const WEBREF = '@webref/elements';
export const MARKUPLINT = '@markuplint/html-spec';

export interface WebrefElement {
  name: string;
  href: string;
  interface?: string;
  obsolete?: boolean;
}

/** markuplint's selectors and value types nest freely, so the readers check their shapes. */
export type LintAttribute = Record<string, unknown>;

export interface LintElement {
  name: string;
  cite: string;
  obsolete?: unknown;
  deprecated?: boolean;
  contentModel: { contents: unknown; conditional?: { contents: unknown }[] };
  globalAttrs: Record<string, boolean | string[]>;
  attributes: Record<string, LintAttribute>;
}

export interface AriaProperty {
  name: string;
  value: string;
  enum: string[];
  deprecated?: boolean;
  conditionalValue?: { value: string }[];
}

export interface AriaRole {
  name: string;
  isAbstract?: boolean;
}

export interface LintData {
  def: {
    '#globalAttrs': Record<string, Record<string, LintAttribute>>;
    '#contentModels': Record<string, string[]>;
    '#aria': Record<
      string,
      { props: AriaProperty[]; roles: AriaRole[]; graphicsRoles: AriaRole[]; dpubRoles?: AriaRole[] }
    >;
  };
  specs: LintElement[];
}

export interface Sources {
  versions: Record<string, string>;
  elements: Record<Vocabulary, WebrefElement[]>;
  lint: LintData;
}

// The other files hold proposals, which would become exports for good.
const WEBREF_FILES: Record<Vocabulary, string[]> = {
  html: ['html'],
  svg: ['SVG2', 'svg-animations', 'css-masking-1', 'filter-effects-1'],
  mathml: ['mathml-core'],
};

export function loadSources(): Sources {
  const { resolve } = createRequire(import.meta.url);
  const read = <T>(name: string, file: string): T =>
    JSON.parse(readFileSync(join(dirname(resolve(name)), file), 'utf8'));
  const version = (name: string): string => read<{ version: string }>(name, 'package.json').version;
  const elements = (vocabulary: Vocabulary): WebrefElement[] =>
    WEBREF_FILES[vocabulary].flatMap(
      (file) => read<{ elements: WebrefElement[] }>(WEBREF, `${file}.json`).elements,
    );
  return {
    versions: { [WEBREF]: version(WEBREF), [MARKUPLINT]: version(MARKUPLINT) },
    elements: { html: elements('html'), svg: elements('svg'), mathml: elements('mathml') },
    lint: read(MARKUPLINT, 'index.json'),
  };
}

export function unknownShape(where: string, what: string, value: unknown): never {
  throw new Error(`${where}: unknown ${what} ${JSON.stringify(value)}. Teach it to codegen/read/.`);
}

export function expectFields(where: string, object: object, known: readonly string[]): void {
  for (const field of Object.keys(object)) if (!known.includes(field)) unknownShape(where, 'field', field);
}
