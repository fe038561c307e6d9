import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { type IDLRootType, parse } from 'webidl2';
import type { WebVocabulary } from '../model.js';
import { SPEC_PACKAGES } from '../packages.js';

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
  aria?: Record<string, unknown>;
}

export interface AriaProperty {
  name: string;
  value: string;
  enum: string[];
  deprecated?: boolean;
  isGlobal?: boolean;
  conditionalValue?: { value: string }[];
}

interface AriaRole {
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

/** The part of a `web-types` file that is read. Its descriptions are prose, and are never emitted. */
export interface WebTypes {
  version: string;
  contributions: {
    html: {
      attributes: {
        name: string;
        'doc-url'?: string;
        'description-sections'?: Record<string, string>;
        pattern?: unknown;
        deprecated?: boolean;
      }[];
    };
  };
}

export interface MediaFeature {
  name: string;
  syntax: string;
}

export interface Sources {
  versions: Record<string, string>;
  elements: Record<WebVocabulary, WebrefElement[]>;
  lint: LintData;
  media: MediaFeature[];
  /** The Web IDL of the specifications that mention the mixins of event handlers, by their short names. */
  idl: Record<string, IDLRootType[]>;
  /** One for each major version, the oldest first. */
  htmx: WebTypes[];
  /** The text of a module of the XHTML 1.1 DTD. */
  dtd: (systemId: string) => string;
}

// The other files hold proposals, which would become exports for good.
const WEBREF_FILES: Record<WebVocabulary, string[]> = {
  html: ['html'],
  svg: ['SVG2', 'svg-animations', 'css-masking-1', 'filter-effects-1'],
  mathml: ['mathml-core'],
};

const DTD_FILE =
  /^nu\/validator\/localentities\/files\/www_w3_org_TR_(?:xhtml11_DTD|xhtml_modularization_DTD|ruby)_(.+)$/;

/** The Nu checker ships the W3C's DTD modules, each named after its address with `_` for punctuation. */
function dtdLoader(jar: string): Sources['dtd'] {
  const files = Object.entries(unzipSync(readFileSync(jar), { filter: ({ name }) => DTD_FILE.test(name) }));
  const byName = new Map(files.map(([path, bytes]) => [DTD_FILE.exec(path)?.[1], bytes]));
  return (systemId) =>
    strFromU8(
      byName.get(systemId.replace(/.*\//, '').replace(/\W/g, '_')) ?? unknownShape('DTD', 'module', systemId),
    );
}

function loadIdl(folder: string): Sources['idl'] {
  return Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.idl'))
      .map((file) => [file.slice(0, -4), readFileSync(join(folder, file), 'utf8')] as const)
      .filter(([, text]) => text.includes('EventHandlers'))
      .map(([name, text]) => [name, parse(text, { sourceName: name })]),
  );
}

export function loadSources(): Sources {
  const { resolve } = createRequire(import.meta.url);
  const read = <T>(name: string, file: string): T =>
    JSON.parse(readFileSync(join(dirname(resolve(name)), file), 'utf8'));
  const version = (name: string): string => read<{ version: string }>(name, 'package.json').version;
  const elements = (vocabulary: WebVocabulary): WebrefElement[] =>
    WEBREF_FILES[vocabulary].flatMap(
      (file) => read<{ elements: WebrefElement[] }>(SPEC_PACKAGES.webref, `${file}.json`).elements,
    );
  const webTypes = (name: string): WebTypes => {
    const path = read<{ 'web-types': string }>(name, '../package.json')['web-types'];
    return read(name, join('..', path));
  };
  const { atrules } = read<{ atrules: { name: string; descriptors: MediaFeature[] }[] }>(
    SPEC_PACKAGES.css,
    'css.json',
  );
  return {
    versions: Object.fromEntries(Object.values(SPEC_PACKAGES).map((name) => [name, version(name)])),
    elements: { html: elements('html'), svg: elements('svg'), mathml: elements('mathml') },
    lint: read(SPEC_PACKAGES.markuplint, 'index.json'),
    media:
      atrules.find(({ name }) => name === '@media')?.descriptors ?? unknownShape('CSS', 'rules', '@media'),
    idl: loadIdl(dirname(resolve(SPEC_PACKAGES.idl))),
    htmx: ['htmx-2', 'htmx.org'].map(webTypes),
    dtd: dtdLoader(resolve('vnu-jar/build/dist/vnu.jar')),
  };
}

export function unknownShape(where: string, what: string, value: unknown): never {
  throw new Error(`${where}: unknown ${what} ${JSON.stringify(value)}. Teach it to codegen/read/.`);
}

export function expectFields(where: string, object: object, known: readonly string[]): void {
  for (const field of Object.keys(object)) if (!known.includes(field)) unknownShape(where, 'field', field);
}
