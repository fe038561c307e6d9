// Tracks namespace prefixes. An XML parser refuses a whole document if a prefix is not declared, or if an attribute
// appears twice under two prefixes of one namespace:
// https://www.w3.org/TR/xml-names/#nsc-NSDeclared and https://www.w3.org/TR/xml-names/#uniqAttrs

/** Declared prefixes, and their namespaces in the same order. If a prefix is declared twice, the later one counts. */
export interface Declarations {
  readonly declared?: readonly string[];
  readonly namespaces?: readonly string[];
}

/** A name whose prefix an ancestor has to declare. */
export interface UnboundName {
  readonly name: string;
  /**
   * Another attribute of the same element that differs only in its prefix. Its `namespace` is filled in once it is
   * known.
   */
  readonly twin?: { readonly name: string; readonly namespace: string | undefined } | undefined;
}

export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

const needsDeclaration = (name: string): boolean => /^(?!xml(ns)?:)[^:]+:/.test(name);

/** `attributes` are pairs of a name and an escaped value. */
export function declarationsIn(
  attributes: readonly [string, string][],
  outer: Declarations = {},
): Required<Declarations> {
  const [declared, namespaces] = [[...(outer.declared ?? [])], [...(outer.namespaces ?? [])]];
  for (const [name, value] of attributes) {
    if (!name.startsWith('xmlns:')) continue;
    declared.push(name.slice(6));
    namespaces.push(value);
  }
  return { declared, namespaces };
}

/** What a start tag needs to have declared. */
export function namesToBind(tag: string, attributes: readonly string[]): UnboundName[] {
  const names: UnboundName[] = needsDeclaration(tag) ? [{ name: tag }] : [];
  const prefixed = attributes.filter(needsDeclaration);
  for (const [index, name] of prefixed.entries()) {
    names.push({ name });
    for (const other of prefixed.slice(0, index))
      if (other.endsWith(name.slice(name.indexOf(':'))))
        names.push({ name, twin: { name: other, namespace: undefined } });
  }
  return names;
}

/**
 * Applies `declarations` to a name, and returns whatever an ancestor still has to declare. Throws if two attributes
 * turn out to be the same.
 */
function bind(
  { name, twin }: UnboundName,
  { declared = [], namespaces = [] }: Declarations,
): UnboundName | undefined {
  const namespaceOf = (each: string): string | undefined => {
    const index = declared.lastIndexOf(prefixOf(each));
    // An element from an earlier version records only its prefixes, so the prefix stands in for the namespace.
    return index < 0 ? undefined : (namespaces[index] ?? prefixOf(each));
  };
  const [own, other] = [namespaceOf(name), twin && (twin.namespace ?? namespaceOf(twin.name))];
  if (own === undefined) return { name, twin: twin && { name: twin.name, namespace: other } };
  if (own === other)
    throw new TypeError(
      `"${twin?.name}" and "${name}" are one attribute, since both prefixes stand for ${own}`,
    );
  return twin && other === undefined ? { name: twin.name, twin: { name, namespace: own } } : undefined;
}

/** A key for dropping duplicates. An error message needs only one name for each prefix. */
const keyOf = ({ name, twin }: UnboundName): string =>
  twin ? `${prefixOf(name)} ${prefixOf(twin.name)} ${twin.namespace}` : prefixOf(name);

/** Adds to `unbound` each of `names` whose prefix `declarations` does not declare. */
export function noteUnbound(
  unbound: UnboundName[],
  names: readonly UnboundName[],
  declarations: Declarations,
): void {
  for (const each of names) {
    const left = bind(each, declarations);
    if (left && !unbound.some((known) => keyOf(known) === keyOf(left))) unbound.push(left);
  }
}

export function expectAllBound([first]: readonly UnboundName[]): void {
  if (first)
    throw new TypeError(
      `xmlDocument() holds "${first.name}", whose prefix is not declared. Give the root an "xmlns:${prefixOf(first.name)}" attribute`,
    );
}

const RESERVED = /^http:\/\/www\.w3\.org\/(XML\/1998\/namespace|2000\/xmlns\/)$/;

/** Whether the attribute is a declaration that XML forbids: https://www.w3.org/TR/xml-names/#xmlReserved */
export function isBadDeclaration(name: string, value: string): boolean {
  if (name === 'xmlns:xml') return value !== 'http://www.w3.org/XML/1998/namespace';
  if (name === 'xmlns') return RESERVED.test(value);
  return name.startsWith('xmlns:') && (name === 'xmlns:xmlns' || value === '' || RESERVED.test(value));
}
