// The name that was probably meant.

/** Edits between two names, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  let [before, last] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (last[j - 1] as number) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? (before[j - 2] as number) + 1 : Infinity,
      );
    }
    [before, last] = [last, row];
  }
  return last[b.length] as number;
}

/** The closest of `names`, if it is close enough to be a slip of the hand. */
export function nearestTo(given: string, names: Iterable<string>): string | undefined {
  const wanted = given.toLowerCase();
  let [nearest, most]: [string | undefined, number] = [
    undefined,
    wanted.length < 3 ? 0 : wanted.length < 7 ? 1 : 2,
  ];
  for (const name of names) {
    const edits =
      Math.abs(name.length - wanted.length) > most ? Infinity : distance(wanted, name.toLowerCase());
    if (edits <= most) [nearest, most] = [name, edits - 1];
  }
  return nearest;
}

/** The end of a message, which may be empty. */
export function didYouMean(
  given: string,
  names: Iterable<string>,
  spell = (name: string): string => `"${name}"`,
): string {
  const nearest = nearestTo(given, names);
  return nearest === undefined ? '' : `. Did you mean ${spell(nearest)}?`;
}
