// Turns a template into HTML of the same length, so that each offset still points into the file.

import { ruleOf } from '../../../../standard/model.js';
import { Balance } from './balance.js';
import type { Block, TemplateStep } from './blocks.js';
import { type CursorState, MarkupCursor, type TemplateTag } from './cursor.js';
import type { Extent } from './placeholders.js';

/** Stands for unknown content. It is white space, which the parser leaves where it is, even in a table or in `head`. */
export const HOLE = '\f';
/** Stands for an unknown part of an attribute. It is a character for private use. */
export const UNKNOWN = '\uE000';

export interface MaskFill extends Extent {
  readonly character: string;
}

/** A block whose branches cannot be read one after the other, as when each opens the same element. */
export interface Fork {
  readonly branches: readonly Extent[];
  readonly hasElse: boolean;
  /** What stands for a branch that is left out. */
  readonly character: string;
  /** The tags that its branches leave without a partner. */
  readonly loose: readonly TemplateTag[];
}

/** Markup that is checked by itself, and what has to be hidden of it where it stands. */
export interface SeparatePart extends Extent {
  readonly outer: Extent;
}

export interface Mask {
  readonly markup: string;
  readonly tags: readonly TemplateTag[];
  readonly forks: readonly Fork[];
  readonly parts: readonly SeparatePart[];
  /** Each lasts until the next. `branch` is where the innermost branch around it starts, or -1. */
  readonly stretches: readonly (Extent & { readonly branch: number })[];
}

/** `text`, which stands at `base` in the page, with `fills` written over it. Of two that overlap, the earlier wins. */
export function filled(text: string, base: number, fills: readonly MaskFill[]): string {
  let result = '';
  for (const { start, end, character } of fills.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    result += text.slice(result.length, Math.max(start - base, 0));
    result += character.repeat(Math.max(end - base - result.length, 0));
  }
  return result + text.slice(result.length);
}

interface Frame {
  /** The state at its opener. */
  readonly state: CursorState;
  readonly character: string;
  readonly branches: (Extent & { readonly loose: TemplateTag[] })[];
  start: number;
  balance: Balance;
  isFork: boolean;
}

const isInName = (character: string): boolean => /[\w:-]/.test(character);

/** `<div{{ attributes }}>` has its whole name, and `<h{{ level }}>` has not. */
const isWholeName = (name: string): boolean =>
  Boolean(ruleOf(name) ?? ruleOf(`svg:${name}`)) || /-\w+$/.test(name);

class Masker {
  readonly #fills: MaskFill[] = [];
  readonly #tags: TemplateTag[] = [];
  readonly #forks: Fork[] = [];
  readonly #parts: SeparatePart[] = [];
  readonly #stretches: Mask['stretches'][number][] = [];
  readonly #frames: Frame[] = [];
  readonly #unnamed = new Balance();
  readonly #cursor: MarkupCursor;
  /** The start of the latest tag whose name is not known. */
  #unnamedAt = -1;

  constructor(private readonly page: string) {
    this.#cursor = new MarkupCursor(page, (tag) => this.#addTag(tag));
  }

  mask(steps: readonly TemplateStep[]): Mask {
    const cursor = this.#cursor;
    for (const step of steps) {
      if (step.start < cursor.offset) continue;
      cursor.readTo(step.start);
      const { block } = step;
      const isOpener = block?.marks[0] === step;
      if (block && isOpener && this.#isOpaque(block))
        this.#write(step.start, block.marks.at(-1)?.end as number);
      else if (step.writes) this.#write(step.start, step.end);
      else if (!block || block.kind === 'plain') this.#pass(step, this.#characterFor(step, false));
      else if (isOpener) this.#open(step, block);
      else if (this.#frames.length > 0) this.#endBranch(step, block);
    }
    cursor.readTo(this.page.length);
    const markup = filled(this.page.replaceAll(HOLE, ' '), 0, this.#fills);
    return { markup, tags: this.#tags, forks: this.#forks, parts: this.#parts, stretches: this.#stretches };
  }

  /** An element whose name is not known is a hole, and its content is checked by itself. */
  #addTag(tag: TemplateTag): void {
    if (tag.start === this.#unnamedAt) {
      this.#fills.push({ ...tag, character: HOLE });
      const opener = this.#unnamed.add({ ...tag, name: '' });
      if (opener)
        this.#parts.push({ start: opener.end, end: tag.start, outer: { start: opener.start, end: tag.end } });
      return;
    }
    this.#tags.push(tag);
    const frame = this.#frames.at(-1);
    frame?.balance.add(tag);
    if (frame && /^(!doctype|html|head|body)$/.test(tag.name)) frame.isFork = true;
  }

  /** A block that spells a part of a name is unknown as a whole. */
  #isOpaque({ kind, marks }: Block): boolean {
    const { page } = this;
    const { place, name } = this.#cursor.state;
    const [first, last] = [marks[0], marks.at(-1)] as [TemplateStep, TemplateStep];
    const goesOn = isInName(page.charAt(first.end));
    if (kind === 'opaque' || (kind === 'apart' && place !== 'text')) return true;
    if (place === 'name') return name === '' || (goesOn && !isWholeName(name));
    const isPrefix = /[-:]/.test(page.charAt(last.start - 1));
    return place === 'tag' && (isPrefix || (goesOn && isInName(page.charAt(first.start - 1))));
  }

  #pass({ start, end }: Extent, character: string): void {
    const { state } = this.#cursor;
    this.#fills.push({ start, end, character });
    this.#cursor.offset = end;
    if (character === UNKNOWN && state.place === 'equals') state.place = 'unquoted';
    else if (state.place === 'name' || (character === ' ' && state.place === 'unquoted')) state.place = 'tag';
  }

  #write(start: number, end: number): void {
    const { state } = this.#cursor;
    const { place, name } = state;
    if (place === 'name' && !isWholeName(name)) this.#unnamedAt = state.start;
    if (place === 'name' || (place === 'tag' && /["']/.test(this.page.charAt(start - 1))))
      this.#pass({ start, end: ++start }, ' ');
    const isDoctype = name === '!doctype' && place !== 'comment';
    const isBlank = place === 'comment' || (state.isEnd && state.place === 'tag');
    this.#pass(
      { start, end },
      place === 'text' || place === 'raw' || isDoctype ? HOLE : isBlank ? ' ' : UNKNOWN,
    );
  }

  /** What stands for a placeholder that writes nothing. If it `parts` a text, that text is no longer known. */
  #characterFor({ start, end }: Extent, parts: boolean): string {
    const { page } = this;
    const { place } = this.#cursor.state;
    if (place === '"' || place === "'") return UNKNOWN;
    if (place === 'equals' || place === 'unquoted') return /[\s"'>]/.test(page.charAt(end)) ? ' ' : UNKNOWN;
    if (place !== 'text') return place === 'raw' ? HOLE : ' ';
    const isBesideText = (): boolean =>
      /[^\s>}]/.test(
        page
          .slice(Math.max(start - 200, 0), start)
          .trimEnd()
          .slice(-1),
      ) || /^\s*[^\s<{]/.test(page.slice(end, end + 200));
    return parts && isBesideText() ? HOLE : ' ';
  }

  #open(step: TemplateStep, { kind }: Block): void {
    const { place } = this.#cursor.state;
    if (kind === 'choice') this.#pass(step, this.#characterFor(step, true));
    else this.#write(step.start, step.end);
    const state = { ...this.#cursor.state };
    const character = place === 'text' ? HOLE : (this.#fills.at(-1) as MaskFill).character;
    const isFork = state.place === 'tag' || state.place === 'equals';
    this.#frames.push({ state, character, branches: [], start: step.end, balance: new Balance(), isFork });
    this.#stretches.push({ ...step, start: step.end, branch: kind === 'apart' ? -1 : step.end });
  }

  #endBranch(step: TemplateStep, { kind, marks, hasElse }: Block): void {
    const frame = this.#frames.at(-1) as Frame;
    const { state } = this.#cursor;
    const endsValue = state.place === 'unquoted' && frame.state.place !== 'unquoted';
    const staysInValue = state.place === 'unquoted' && !endsValue;
    this.#pass(step, endsValue ? ' ' : staysInValue ? UNKNOWN : this.#characterFor(step, true));
    const { loose } = frame.balance;
    frame.isFork ||= loose.length > 0 || state.place !== frame.state.place;
    // Nothing is written between `case` and its first `when`.
    const isBlank =
      frame.branches.length === 0 &&
      /^\W*(case|switch)\b/.test(this.page.slice(marks[0]?.start, frame.start));
    if (!isBlank || frame.start !== marks[0]?.end)
      frame.branches.push({ start: frame.start, end: step.start, loose });
    if (step !== marks.at(-1)) {
      this.#cursor.state = { ...frame.state };
      Object.assign(frame, { start: step.end, balance: new Balance() });
      this.#stretches.push({ ...step, start: step.end, branch: step.end });
      return;
    }
    this.#frames.pop();
    const outer = this.#frames.at(-1);
    this.#stretches.push({ ...step, start: step.end, branch: outer?.start ?? -1 });
    const { branches, character, isFork } = frame;
    if (kind === 'apart') {
      const content = { start: marks[0]?.end as number, end: step.start };
      this.#parts.push({ ...content, outer: content });
      this.#cursor.state = frame.state;
      return;
    }
    if (isFork)
      this.#forks.push({ branches, hasElse, character, loose: branches.flatMap((each) => each.loose) });
    for (const tag of branches[0]?.loose ?? []) outer?.balance.add(tag);
  }
}

export const maskOf = (page: string, steps: readonly TemplateStep[]): Mask => new Masker(page).mask(steps);
