// Finds the placeholders of a template. No engine is assumed, so what only looks like the start of one stays text.

export interface Extent {
  readonly start: number;
  readonly end: number;
}

export interface Placeholder extends Extent {
  /** `silent` is front matter. */
  readonly kind: '{{' | '{%' | '<%' | 'comment' | 'silent';
  /** Without its delimiters, and without the marks that trim white space. */
  readonly code: string;
}

const FRONT_MATTER = /^(---|\+\+\+)[a-z]*[ \t]*[\r\n](?:.*?[\r\n])??\1[ \t]*(?=[\r\n]|$)/s;

/** The opener of each kind of comment, and its closer. */
const COMMENTS: [opener: RegExp, closer: string][] = [
  [/\{\{~?!--/y, '--~?\\}\\}'],
  [/\{\{~?!(?!--)(?![\w$.!]+\s*(?:[?&|(]))/y, '\\}\\}'],
  [/\{\{-? ?\/\*/y, '\\*/ ?-?\\}\\}'],
  [/\{%-?\s*comment\b/y, '\\{%-?\\s*endcomment\\s*-?%\\}'],
  [/<%--/y, '--%>'],
];

/** No expression holds these outside its strings, so they show that a placeholder was never closed. */
const NO_CODE = /\{\{|\{%|<\/[a-z]|<!|<[a-z][\w-]{0,40}(?:\/?>|\s[\w-]{1,40}=["'])/iy;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

class Scanner {
  readonly #found = new Map<string, Extent>();
  /** How many more characters may be read as strings in vain. This keeps the time linear. */
  #patience: number;

  constructor(private readonly page: string) {
    this.#patience = page.length * 8;
  }

  /** The next match, which is at infinity if there is none. `from` must not decrease. */
  #next(pattern: string, from: number): Extent {
    let found = this.#found.get(pattern);
    if (!found || found.start < from) {
      const search = new RegExp(pattern, 'g');
      search.lastIndex = from;
      const start = search.exec(this.page)?.index;
      found = start === undefined ? { start: Infinity, end: Infinity } : { start, end: search.lastIndex };
      this.#found.set(pattern, found);
    }
    return found;
  }

  /** Where the code from `from` ends, behind `closer`. */
  #endOfCode(from: number, closer: string, readsStrings: boolean): number | undefined {
    const { page } = this;
    let [at, depth, quote] = [from, 0, ''];
    for (; at < page.length; at++) {
      const character = page[at] as string;
      if (quote) {
        if (character === '\\') at++;
        else if (character === quote) quote = '';
        else if (page.startsWith('</script', at) && /["'`]/.test(page.charAt(from))) break;
      } else if (depth === 0 && page.startsWith(closer, at)) return at + closer.length;
      else if ((character === '<' || character === '{') && matchesAt(NO_CODE, page, at)) break;
      else if (character === '{') depth++;
      else if (character === '}' && depth > 0) depth--;
      else if (character === '}' && page[at + 1] !== '~' && closer === '}}') break;
      else if (readsStrings && '"\'`'.includes(character) && !/\w/.test(page.charAt(at - 1)))
        quote = character;
    }
    if (readsStrings) this.#patience -= at - from;
    return undefined;
  }

  #endOf(start: number, opener: string): number | undefined {
    const from = start + 2;
    if (opener === '{{' || opener === '{%') {
      const closer = opener === '{{' ? '}}' : '%}';
      const end = this.#patience > 0 ? this.#endOfCode(from, closer, true) : undefined;
      return end ?? this.#endOfCode(from, closer, false);
    }
    // A script may name the delimiter in a string.
    if (/^(["'])..\1$/.test(this.page.slice(Math.max(start - 1, 0), start + 3))) return undefined;
    const { end } = this.#next(opener === '<%' ? '%>' : '#\\}', from);
    return end <= this.#next(opener === '<%' ? '<%' : '\\{#', from).start && end < Infinity ? end : undefined;
  }

  read(start: number): Placeholder | undefined {
    const { page } = this;
    for (const [opener, closer] of COMMENTS) {
      if (!matchesAt(opener, page, start)) continue;
      const { start: last, end } = this.#next(closer, opener.lastIndex);
      const isClosed = closer === '\\}\\}' ? end <= this.#next('\\{\\{', start + 2).start : true;
      if (isClosed && end < Infinity)
        return { kind: 'comment', start, end, code: page.slice(opener.lastIndex, last) };
    }
    const opener = page.slice(start, start + 2) as '{{' | '{%' | '<%' | '{#';
    const end = this.#endOf(start, opener);
    if (end === undefined) return undefined;
    const inner = page.slice(start + 2, end - 2);
    if (opener === '{#' || (opener === '<%' && inner[0] === '#'))
      return { kind: 'comment', start, end, code: inner.replace(/^[-#]|-$/g, '') };
    // In `<%-`, the hyphen asks for output.
    const code = inner.replace(opener === '<%' ? /^_|[-_]$/g : /^[-+~]|[-+~]$/g, '').trim();
    return { kind: opener, start, end, code };
  }
}

/** In order. None overlaps another. */
export function placeholdersIn(page: string): Placeholder[] {
  const frontMatter = FRONT_MATTER.exec(page)?.[0].length ?? 0;
  const found: Placeholder[] = frontMatter ? [{ kind: 'silent', start: 0, end: frontMatter, code: '' }] : [];
  const scanner = new Scanner(page);
  const opener = /\{[{%#]|<%/g;
  opener.lastIndex = frontMatter;
  for (let match = opener.exec(page); match; match = opener.exec(page)) {
    // In `{{% if a %}`, the first brace is a script's.
    const start = page.startsWith('{{%', match.index) ? match.index + 1 : match.index;
    const placeholder = scanner.read(match.index) ?? (start > match.index ? scanner.read(start) : undefined);
    if (placeholder) found.push(placeholder);
    opener.lastIndex = placeholder?.end ?? start + 2;
  }
  return found;
}

/** The last of `spans` that starts at `offset` or before. They are in the order of their starts. */
export function lastFrom<Each extends Extent>(spans: readonly Each[], offset: number): Each | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Each).start <= offset) low = middle + 1;
    else high = middle;
  }
  return spans[low - 1];
}
