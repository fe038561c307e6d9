// What tags need of a Custom Elements Manifest: https://github.com/webcomponents/custom-elements-manifest

import { type Fields, isObject, readJson } from './json.js';

export interface Reference {
  readonly name: string;
  readonly package: string | undefined;
  readonly module: string | undefined;
}

export interface Described {
  readonly description: string | undefined;
  /** The reason, which may be empty. */
  readonly deprecated: string | undefined;
}

/** An attribute, a field, or a field with its attribute. */
export interface Member extends Described {
  readonly attribute: string | undefined;
  readonly field: string | undefined;
  /** The type as it was written, and as some analysers add it, with aliases resolved. */
  readonly types: readonly string[] | undefined;
  readonly default: string | undefined;
}

export interface Named extends Described {
  readonly name: string | undefined;
}

/** A class or a mixin. */
export interface Declaration extends Named {
  readonly tagName: string | undefined;
  /** From the innermost to the outermost: the superclass, then the mixins. */
  readonly bases: readonly Reference[];
  /** It is a mixin that lists no members, so they are not known. */
  readonly isOpaque: boolean;
  /** The names of the bases whose members the analyser has copied here. */
  readonly copiedFrom: readonly string[];
  readonly attributes: readonly Member[];
  readonly fields: readonly Member[];
  readonly slots: readonly Named[];
  readonly events: readonly Named[];
}

export interface ManifestExport extends Named {
  readonly definesElement: boolean;
  readonly declaration: Reference;
}

export interface ManifestModule {
  readonly path: string;
  readonly deprecated: string | undefined;
  readonly declarations: readonly Declaration[];
  readonly exports: readonly ManifestExport[];
}

export interface Manifest {
  readonly path: string;
  /** The names by which a reference may mean this manifest. */
  readonly packages: readonly string[];
  readonly modules: readonly ManifestModule[];
}

function deprecationOf(fields: Fields): string | undefined {
  const value = fields.unchecked('deprecated');
  if (value === undefined || value === false) return undefined;
  return value === true ? '' : (fields.text('deprecated') ?? '');
}

function partOf(fields: Fields): Named {
  const texts = new Set([fields.text('summary'), fields.text('description')].filter(Boolean));
  return {
    name: fields.text('name'),
    description: [...texts].join('\n\n') || undefined,
    deprecated: deprecationOf(fields),
  };
}

const referenceOf = (fields: Fields | undefined): Reference => ({
  name: fields?.text('name') ?? '',
  package: fields?.text('package'),
  module: fields?.text('module'),
});

function memberOf(fields: Fields, attribute: string | undefined, field: string | undefined): Member {
  const { description, deprecated } = partOf(fields);
  const resolved = ['parsedType', 'expandedType'].filter((name) => isObject(fields.unchecked(name)));
  const types = ['type', ...resolved].flatMap((name) => fields.object(name)?.text('text') ?? []);
  // The schema wants source text here, but manifests that are written by hand have the value.
  const initial = fields.unchecked('default');
  return {
    attribute,
    field,
    description,
    deprecated,
    types: types.length > 0 ? types : undefined,
    default: initial === undefined || typeof initial === 'object' ? undefined : String(initial).trim(),
  };
}

/** In Lit, `attribute: false` says that a field has none. */
const fieldOf = (fields: Fields): Member =>
  memberOf(
    fields,
    fields.unchecked('attribute') === false ? undefined : fields.text('attribute'),
    fields.text('name'),
  );

function declarationOf(fields: Fields): Declaration {
  const superclass = fields.object('superclass');
  return {
    ...partOf(fields),
    tagName: fields.text('tagName'),
    bases: [...(superclass ? [superclass] : []), ...fields.objects('mixins')].map(referenceOf),
    isOpaque:
      fields.text('kind') === 'mixin' &&
      fields.objects('members').length + fields.objects('attributes').length === 0,
    copiedFrom: [...fields.objects('attributes'), ...fields.objects('members')].flatMap(
      (member) => member.object('inheritedFrom')?.text('name') ?? [],
    ),
    attributes: fields
      .objects('attributes')
      .map((each) => memberOf(each, each.text('name') ?? '', each.text('fieldName'))),
    fields: fields
      .objects('members')
      .filter((member) => member.text('kind') !== 'method' && !member.unchecked('static'))
      .map(fieldOf),
    slots: fields.objects('slots').map(partOf),
    events: fields.objects('events').map(partOf),
  };
}

const moduleOf = (fields: Fields, deprecated: string | undefined): ManifestModule => ({
  path: fields.text('path') ?? '',
  deprecated: deprecationOf(fields) ?? deprecated,
  declarations: fields
    .objects('declarations')
    .filter((each) => each.text('tagName') || !/^(function|variable)$/.test(each.text('kind') ?? ''))
    .map(declarationOf),
  exports: fields.objects('exports').map((each) => ({
    ...partOf(each),
    definesElement: each.text('kind') === 'custom-element-definition',
    declaration: referenceOf(each.object('declaration')),
  })),
});

/** `packageName` is that of the package in which the file stands. */
export function readManifest(path: string, packageName: string | undefined): Manifest {
  return readJson(path, (root) => {
    if (root.unchecked('modules') === undefined) {
      throw new Error(
        root.unchecked('tags') === undefined
          ? 'it has no "modules", so it is not a Custom Elements Manifest'
          : 'it has "tags" in place of "modules": that format came before the Custom Elements Manifest',
      );
    }
    // Not in the schema, but some libraries say there what they are.
    const about = root.unchecked('package');
    return {
      path,
      packages: [packageName, isObject(about) && about.name].filter((name) => typeof name === 'string'),
      modules: root.objects('modules').map((module) => moduleOf(module, deprecationOf(root))),
    };
  });
}
