// A reader refuses a whole document for one prefix that is not declared: https://www.w3.org/TR/xml-names/#nsc-NSDeclared

/** The prefixes that the attributes `names` declare. */
export const declaredBy = (names: readonly string[]): string[] =>
  names.filter((name) => name.startsWith('xmlns:')).map((name) => name.slice(6));

export const prefixOf = (name: string): string => name.slice(0, Math.max(name.indexOf(':'), 0));

/** Whether `name` has a prefix that needs a declaration, and is not among `declared`. */
export function lacksDeclaration(name: string, declared: readonly string[]): boolean {
  const prefix = prefixOf(name);
  return prefix !== '' && prefix !== 'xml' && prefix !== 'xmlns' && !declared.includes(prefix);
}

/** Adds to `unbound` those of `names` that lack a declaration. One name for each prefix is enough for a message. */
export function noteUnbound(unbound: string[], names: readonly string[], declared: readonly string[]): void {
  for (const name of names)
    if (lacksDeclaration(name, declared) && !unbound.some((known) => prefixOf(known) === prefixOf(name)))
      unbound.push(name);
}

export function expectAllBound([name]: readonly string[]): void {
  if (name !== undefined)
    throw new TypeError(
      `xmlDocument() holds "${name}", whose prefix is not declared. Give the root an "xmlns:${prefixOf(name)}" attribute`,
    );
}

const RESERVED = /^http:\/\/www\.w3\.org\/(XML\/1998\/namespace|2000\/xmlns\/)$/;

/** Whether the attribute is a declaration that XML forbids: https://www.w3.org/TR/xml-names/#xmlReserved */
export function isBadDeclaration(name: string, value: string): boolean {
  if (name === 'xmlns:xml') return value !== 'http://www.w3.org/XML/1998/namespace';
  if (name === 'xmlns') return RESERVED.test(value);
  return name.startsWith('xmlns:') && (name === 'xmlns:xmlns' || value === '' || RESERVED.test(value));
}
