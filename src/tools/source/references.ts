// Which import an identifier, callee or JSX name stands for, and which of our exports that is.

import * as html from '../../../generated/html/tags.js';
import * as mathml from '../../../generated/mathml/tags.js';
import * as svg from '../../../generated/svg/tags.js';
import type { ElementDefinition, TagFunction } from '../../runtime/core/elements/element.js';
import { TAG } from '../../runtime/core/values/brands.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/parsing.js';
import type { Binding } from './scopes.js';
import type { Source } from './source.js';
import { nameOf, type Syntax, type SyntaxOf } from './syntax.js';

export interface Import {
  readonly specifier: string;
  /** `undefined` for the whole module. */
  readonly name: string | undefined;
}

export function importOf({ scopes }: Source, { declaration, isReassigned }: Binding): Import | undefined {
  if (isReassigned || !/^Import\w*Specifier$/.test(declaration.type)) return undefined;
  const specifier = (scopes.parentOf(declaration) as SyntaxOf<'ImportDeclaration'>).source.value;
  if (declaration.type === 'ImportSpecifier') return { specifier, name: nameOf(declaration.imported) };
  return { specifier, name: declaration.type === 'ImportDefaultSpecifier' ? 'default' : undefined };
}

/** The import that `node` names, if it is an identifier. */
export function importNamedBy(source: Source, node: Syntax): Import | undefined {
  const binding = source.scopes.bindingOf(node);
  return binding && importOf(source, binding);
}

/** The entry of ours that a specifier names, such as `tagwright/svg`. Deno's `npm:` form counts. */
export function entryOf(specifier: string): string | undefined {
  const match = /^(?:npm:)?tagwright(?:@[^/]+)?(\/.+)?$/.exec(specifier);
  return match ? `tagwright${match[1] ?? ''}` : undefined;
}

export interface KnownTag {
  readonly element: ElementDefinition;
  readonly namespace: string;
}

const tagsOf = (tags: object, namespace: string): Map<string, KnownTag> =>
  new Map(
    Object.entries(tags).map(([name, tag]: [string, TagFunction]) => [
      name,
      { element: tag[TAG], namespace },
    ]),
  );

// The tags of XHTML and XML are not HTML.
const TAGS = new Map([
  ['tagwright', tagsOf(html, HTML_NAMESPACE)],
  ['tagwright/svg', tagsOf(svg, SVG_NAMESPACE)],
  ['tagwright/mathml', tagsOf(mathml, MATHML_NAMESPACE)],
]);

export const exportedTag = (entry: string, name: string): KnownTag | undefined => TAGS.get(entry)?.get(name);

const NAMESPACES = new Map<string, string[]>();
for (const tags of TAGS.values())
  for (const { element, namespace } of tags.values())
    NAMESPACES.set(element.key, [...(NAMESPACES.get(element.key) ?? []), namespace]);

/** The namespaces that have an element of this lower-case name, HTML's first. */
export const namespacesWith = (key: string): readonly string[] => NAMESPACES.get(key) ?? [];
