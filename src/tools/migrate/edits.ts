// Changes to a text, which leave every other character as it is.

export type Span = readonly [start: number, end: number];

interface Edit {
  readonly start: number;
  readonly end: number;
  /** A function may ask for the edited text of a span inside. */
  readonly text: string | (() => string);
  /** Among the edits at one offset, the lowest comes first. */
  readonly rank: number;
}

/** An edit as it is applied: `start` and `end` are in the old text, and `newStart` is in the new one. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly newStart: number;
}

const COMMA = /(?:\s|\/\*.*?\*\/|\/\/[^\n]*\n)*,/sy;

export class Edits {
  readonly lineEnd: string;
  readonly #edits: Edit[] = [];

  constructor(readonly text: string) {
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  }

  /** Edits inside the span count only if `text` asks for them. */
  replace([start, end]: Span, text: Edit['text']): void {
    this.#edits.push({
      start,
      end,
      text,
      rank: start === end ? this.#edits.length : Number.MAX_SAFE_INTEGER - end,
    });
  }

  insert(offset: number, text: Edit['text']): void {
    this.replace([offset, offset], text);
  }

  /** Of two wrappers around one span, the first is the outer. */
  wrap([start, end]: Span, before: string, after: string): void {
    this.insert(start, before);
    this.#edits.push({ start: end, end, text: after, rank: -this.#edits.length });
  }

  /** The whole line goes if nothing else stands on it. Otherwise the spaces on one side go. */
  remove([start, end]: Span, side: 'before' | 'after' = 'before'): void {
    let [from, to] = [start, end];
    while (/[ \t]/.test(this.text.charAt(from - 1))) from--;
    while (/[ \t]/.test(this.text.charAt(to))) to++;
    const startsLine = from === 0 || this.text[from - 1] === '\n';
    const lineEnd = /^(\r?\n|$)/.exec(this.text.slice(to, to + 2))?.[0];
    if (startsLine && lineEnd !== undefined) this.replace([from, to + lineEnd.length], '');
    else
      this.replace(startsLine || (side === 'after' && lineEnd === undefined) ? [start, to] : [from, end], '');
  }

  /** Takes items out of a list that commas separate. */
  removeItems(items: readonly Span[], isRemoved: (index: number) => boolean): void {
    const commaEndOf = ([, end]: Span): number | undefined => {
      COMMA.lastIndex = end;
      return COMMA.test(this.text) ? COMMA.lastIndex : undefined;
    };
    const lastKept = items.findLastIndex((_, index) => !isRemoved(index));
    for (const [index, item] of items.entries())
      if (isRemoved(index))
        this.remove(
          [item[0], commaEndOf(item) ?? item[1]],
          index > lastKept && lastKept >= 0 ? 'before' : 'after',
        );
    const comma = items[lastKept] && commaEndOf(items[lastKept]);
    if (comma && !commaEndOf(items.at(-1) as Span)) this.replace([comma - 1, comma], '');
  }

  changes([from, to]: Span = [0, this.text.length]): Change[] {
    const changes: Change[] = [];
    let [reached, shift] = [from, 0];
    const inside = this.#edits.filter(({ start, end }) => start >= from && end <= to);
    for (const { start, end, text: given } of inside.sort((a, b) => a.start - b.start || a.rank - b.rank)) {
      if (start < reached) continue;
      const text = typeof given === 'string' ? given : given();
      if (text !== this.text.slice(start, end)) changes.push({ start, end, text, newStart: start + shift });
      shift += text.length - (end - start);
      reached = end;
    }
    return changes;
  }

  /** The span as it will be. */
  edited(span: Span = [0, this.text.length]): string {
    let [result, reached] = ['', span[0]];
    for (const { start, end, text } of this.changes(span)) {
      result += this.text.slice(reached, start) + text;
      reached = end;
    }
    return result + this.text.slice(reached, span[1]);
  }
}

/** Where an offset of the old text is in the new one. */
export function newOffset(changes: readonly Change[], offset: number): number {
  const last = changes.findLast(({ start }) => start <= offset);
  if (!last) return offset;
  return offset < last.end ? last.newStart : last.newStart + last.text.length + offset - last.end;
}

export function oldOffset(changes: readonly Change[], offset: number): number {
  const last = changes.findLast(({ newStart }) => newStart <= offset);
  if (!last) return offset;
  const beyond = offset - last.newStart - last.text.length;
  return beyond < 0 ? last.start : last.end + beyond;
}
