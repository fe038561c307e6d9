// Whether a name holds the words of a label, as someone would say them.

/** Stands where a style sheet decides whether two texts run together. It counts as white space, and has no width. */
export const MAYBE_SPACE = '\uFEFF';

/** For a message. */
export const readable = (text: string): string =>
  text.replaceAll(MAYBE_SPACE, '').replace(/\s+/g, ' ').trim();

/** In scripts that have no spaces, each character is a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}])+/gu;

/** Without case, what stands in brackets, and what is not drawn, such as a soft hyphen. "e-mail" may be one word or two. */
const normalized = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\([^()]*\)/g, ' ')
    .replace(/\u200B|(?<=\p{L})[-\u2010](?=\p{L})/gu, MAYBE_SPACE)
    .replace(/(?!\uFEFF)\p{Default_Ignorable_Code_Point}/gu, '');

export const wordsIn = (text: string): string[] => normalized(text).match(WORD) ?? [];

interface Spelling {
  readonly letters: string;
  /** Before which letters a word may start, and whether it is sure to. */
  readonly gaps: ReadonlyMap<number, boolean>;
}

function spellingOf(given: string): Spelling {
  const text = normalized(given);
  const gaps = new Map<number, boolean>();
  let [letters, end] = ['', 0];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    gaps.set(letters.length, text.slice(end, index).replaceAll(MAYBE_SPACE, '') !== '');
    letters += word;
    end = index + word.length;
  }
  return { letters, gaps: gaps.set(letters.length, false) };
}

export function holdsWords(nameText: string, labelText: string): boolean {
  const [name, label] = [spellingOf(nameText), spellingOf(labelText)];
  const isAt = (start: number): boolean => {
    if (!name.gaps.has(start + label.letters.length) || !name.letters.startsWith(label.letters, start))
      return false;
    for (let at = 1; at < label.letters.length; at++) {
      const [inName, inLabel] = [name.gaps.get(start + at), label.gaps.get(at)];
      if ((inName && inLabel === undefined) || (inLabel && inName === undefined)) return false;
    }
    return true;
  };
  return [...name.gaps.keys()].some(isAt);
}
