// A reader refuses a whole document for one prefix that is not declared, or for one attribute that stands twice under two
// prefixes: https://www.w3.org/TR/xml-names/#nsc-NSDeclared and https://www.w3.org/TR/xml-names/#uniqAttrs

/** The prefixes that one or more elements declare, and in the same order their namespaces. The last of a name counts. */
export interface Declarations {
  readonly declared?: readonly string[];
  readonly namespaces?: readonly string[];
}

/** A name whose prefix an ancestor has to declare. */
export interface UnboundName {
  readonly name: string;
  /** Another attribute of its element that differs only in its prefix, with the namespace of that once it is known. */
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

/** What is left of `unbound` under `declarations`. Throws if they make two attributes one. */
function bind(
  { name, twin }: UnboundName,
  { declared = [], namespaces = [] }: Declarations,
): UnboundName | undefined {
  const namespaceOf = (each: string): string | undefined => {
    const index = declared.lastIndexOf(prefixOf(each));
    // An element of an earlier version tells only its prefixes.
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

/** One name for each prefix is enough for a message. */
const keyOf = ({ name, twin }: UnboundName): string =>
  twin ? `${prefixOf(name)} ${prefixOf(twin.name)} ${twin.namespace}` : prefixOf(name);

/** Adds to `unbound` what `declarations` leave of `names`. */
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
