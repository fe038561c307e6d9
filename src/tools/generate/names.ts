// The identifier of each tag.

/** `sl-button` becomes `slButton`. Only ASCII is used, since compilers disagree on the rest of Unicode. */
function identifierOf(tag: string): string {
  const identifier = tag
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^\0-\x7f]/gu, (character) => `-u${character.codePointAt(0)?.toString(16)}-`)
    .replace(/[^a-z\d]+(.?)/gi, (_, first: string) => first.toUpperCase());
  // Every reserved word is one word in lower case, as from `class-`.
  return /^[a-z]+$/.test(identifier) ? `${identifier}_` : identifier;
}

const isPlain = (tag: string): boolean => /^[a-z][a-z\d]*(-[a-z][a-z\d]*)+$/.test(tag);

/** A distinct identifier for each tag. No two plain names collide, and they choose first, so a new odd one renames none of them. */
export function identifiersOf(
  tags: readonly string[],
  report: (tag: string, what: string) => void,
): Map<string, string> {
  // The module imports the first, and `JSX` has a `LibraryManagedAttributes`.
  const uses = new Map(['defineTag', 'libraryManaged'].map((taken) => [taken, 1]));
  return new Map(
    [...tags.filter(isPlain), ...tags.filter((tag) => !isPlain(tag))].map((tag) => {
      const wanted = identifierOf(tag);
      const count = (uses.get(wanted) ?? 0) + 1;
      uses.set(wanted, count);
      if (count > 1) report(tag, `named ${wanted}_${count}, since ${wanted} is taken`);
      return [tag, count > 1 ? `${wanted}_${count}` : wanted];
    }),
  );
}
