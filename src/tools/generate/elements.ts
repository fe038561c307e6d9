// The custom elements of a manifest, each with all that it inherits.

import { readError } from '../../markup/files/read-error.js';
import { budgetFor, countOf } from '../../markup/parse/heap.js';
import { isStandard } from '../../runtime/core/elements/attribute-rules.js';
import { attempt } from '../../runtime/core/values/errors.js';
import { elementNamed } from '../../runtime/html/by-name.js';
import { asciiLowerCase, ONE_NAME } from '../../standard/names.js';
import { problemWithCustomName } from '../check/values/words.js';
import { quoted } from './json.js';
import type { Declaration, Described, Manifest, Member, Named, Reference } from './manifest.js';
import { declarationsOf, type FoundDeclaration, Resolver } from './references.js';

export interface CustomElement extends Described {
  readonly name: string;
  /** By name, as the manifest spells it. */
  readonly attributes: ReadonlyMap<string, Member>;
  readonly slots: readonly Named[];
  readonly events: readonly Named[];
}

/** Says that `what` holds for the element `tag`. */
export type Warn = (tag: string, what: string) => void;

const MAX_BASES = 100;
/** Every tag repeats what it inherits, so a small manifest could fill the memory. */
const MAX_CHARACTERS = 32_000_000;

/** Bytes of heap, measured up to the printed module. */
const COST = { tag: 3500, attribute: 700, line: 150, character: 8 };

const isBuiltIn = ({ name, package: from }: Reference): boolean =>
  from === 'global:' || (!from && /^HTML\w*Element$/.test(name));

interface Lineage {
  /** From the furthest base to the class itself. */
  readonly declarations: readonly Declaration[];
  readonly builtIns: readonly string[];
}

function lineageOf(start: FoundDeclaration, resolver: Resolver, report: (what: string) => void): Lineage {
  const [seen, done] = [new Set<Declaration>(), new Set<Declaration>()];
  const builtIns: string[] = [];
  const visit = (found: FoundDeclaration): void => {
    seen.add(found.declaration);
    for (const reference of found.declaration.bases) {
      const base = resolver.resolve(reference, found, found.declaration);
      const missing = `any attributes from ${reference.name ? quoted(reference.name) : 'a base class without a name'} are missing`;
      if (typeof base === 'string') {
        if (isBuiltIn(reference)) builtIns.push(reference.name);
        else if (!found.declaration.copiedFrom.includes(reference.name)) report(`${missing}, since ${base}`);
      } else if (seen.has(base.declaration)) {
        if (!done.has(base.declaration)) report(`${quoted(reference.name)} inherits from itself`);
      } else if (seen.size > MAX_BASES) report(`${missing}, since only ${MAX_BASES} bases are followed`);
      else visit(base);
    }
    done.add(found.declaration);
  };
  visit(start);
  return { declarations: [...done], builtIns };
}

/** `later`, with what it leaves unsaid from `earlier`. */
const overlay = <T extends object>(earlier: T | undefined, later: T): T => ({
  ...later,
  ...Object.fromEntries(Object.entries(earlier ?? {}).filter(([key]) => later[key as keyof T] === undefined)),
});

/** The parser reads names in lower case, so spellings that differ only in that are one attribute. */
function attributesOf(lineage: readonly Declaration[], report: (what: string) => void): Map<string, Member> {
  const attributes = new Map<string, Member>();
  const fields = new Map<string | undefined, Member>();
  for (const declaration of lineage) {
    const ownFields = new Map(declaration.fields.map((member) => [member.field, member]));
    ownFields.delete(undefined);
    for (const [name, member] of ownFields) fields.set(name, overlay(fields.get(name), member));
    // A class may give a field that it inherits another type or default.
    for (const [key, member] of attributes) {
      const field = ownFields.get(member.field);
      if (field) attributes.set(key, overlay<Member>(member, { ...field, attribute: member.attribute }));
    }
    for (const member of [...declaration.fields, ...declaration.attributes]) {
      if (member.attribute === undefined) continue;
      const key = asciiLowerCase(member.attribute);
      if (ONE_NAME.test(key))
        attributes.set(key, overlay(fields.get(member.field), overlay(attributes.get(key), member)));
      else report(`the attribute ${quoted(member.attribute)} is left out, since HTML cannot have that name`);
    }
  }
  return new Map([...attributes.values()].map((member) => [member.attribute as string, member]));
}

/** What the standard gives a form-associated element, and what a button adds: https://html.spec.whatwg.org/multipage/custom-elements.html#form-associated-custom-element */
const FORM_ATTRIBUTES = {
  name: 'string',
  disabled: 'boolean',
  form: 'string',
  readonly: 'boolean',
  type: 'string',
  value: 'string',
};

/** A mixin of which nothing is known may be what makes the element a form control. */
function withFormAttributes(
  attributes: Map<string, Member>,
  lineage: readonly Declaration[],
  report: (what: string) => void,
): Map<string, Member> {
  if (!lineage.some(({ isOpaque }) => isOpaque)) return attributes;
  report(
    `a mixin lists no members, so the attributes of a form control are accepted too: ${Object.keys(FORM_ATTRIBUTES).join(', ')}`,
  );
  const known = [...attributes.keys()].map(asciiLowerCase);
  const description = 'The manifest does not list this. It works if the element is a form control.';
  for (const [attribute, type] of Object.entries(FORM_ATTRIBUTES))
    if (!known.includes(attribute))
      attributes.set(attribute, {
        attribute,
        types: [type],
        description,
        field: undefined,
        deprecated: undefined,
        default: undefined,
      });
  return attributes;
}

function partsOf(parts: readonly Named[]): Named[] {
  const byName = new Map<string | undefined, Named>();
  for (const part of parts) byName.set(part.name, overlay(byName.get(part.name), part));
  return [...byName.values()];
}

function problemWithName(name: string): string | undefined {
  const element = attempt(() => elementNamed(name, ''));
  return (
    problemWithCustomName(name) ?? (element && !isStandard(element) ? undefined : 'no tag can have that name')
  );
}

interface Definition {
  readonly found: FoundDeclaration | undefined;
  readonly deprecated: string | undefined;
}

/** The class of each name. The first counts, as in a browser, and what a module defines comes before what a class says. */
function definitionsOf(manifest: Manifest, resolver: Resolver, report: Warn): Map<string, Definition> {
  const definitions = new Map<string, Definition>();
  const unresolved = new Map<string, string>();
  const define = (
    name: string,
    found: FoundDeclaration | undefined,
    deprecated: string | undefined,
  ): void => {
    const earlier = definitions.get(name);
    if (!earlier?.found) definitions.set(name, { found, deprecated: earlier?.deprecated ?? deprecated });
    else if (found && found.declaration !== earlier.found.declaration)
      report(name, 'several classes have this tag, and the first is used');
  };
  for (const module of manifest.modules) {
    for (const { name = '', definesElement, declaration, deprecated } of module.exports) {
      if (!definesElement) continue;
      const found = resolver.resolve(declaration, { manifest, module });
      if (typeof found === 'string')
        unresolved.set(name, `any attributes from ${quoted(declaration.name)} are missing, since ${found}`);
      define(name, typeof found === 'string' ? undefined : found, deprecated ?? module.deprecated);
    }
  }
  for (const found of declarationsOf(manifest))
    if (found.declaration.tagName) define(found.declaration.tagName, found, found.module.deprecated);
  for (const [name, what] of unresolved) if (!definitions.get(name)?.found) report(name, what);
  return definitions;
}

/** Sorted by name, since analysers list modules in the order of the file system. */
export function elementsOf(manifest: Manifest, report: Warn): CustomElement[] {
  const resolver = new Resolver();
  const definitions = [...definitionsOf(manifest, resolver, report)].sort(([a], [b]) => (a < b ? -1 : 1));
  let characters = 0;
  const spend = budgetFor(`tagwright cannot generate from ${manifest.path}: it`);
  return definitions.flatMap(([name, { found, deprecated }]) => {
    const note = (what: string): void => report(name, what);
    const { declarations, builtIns } = found
      ? lineageOf(found, resolver, note)
      : { declarations: [], builtIns: [] };
    const customised = builtIns.find((base) => /^HTML\w+Element$/.test(base));
    const problem =
      problemWithName(name) ?? (customised && `it extends ${customised}, and so is written with "is"`);
    if (problem) {
      note(`left out: ${problem}`);
      return [];
    }
    const element: CustomElement = {
      name,
      description: found?.declaration.description,
      deprecated: found?.declaration.deprecated ?? deprecated,
      attributes: withFormAttributes(attributesOf(declarations, note), declarations, note),
      slots: partsOf(declarations.flatMap(({ slots }) => slots)),
      events: partsOf(declarations.flatMap(({ events }) => events)),
    };
    const written = JSON.stringify([element, ...element.attributes]);
    const lines = countOf(/\\[nr]/g, written);
    spend(
      COST.tag +
        element.attributes.size * COST.attribute +
        lines * COST.line +
        written.length * COST.character,
    );
    characters += written.length;
    if (characters <= MAX_CHARACTERS) return element;
    const reason = `with all that its tags inherit, it is larger than the limit of ${MAX_CHARACTERS / 1e6} MB`;
    throw readError('tagwright', manifest.path, new Error(reason));
  });
}
