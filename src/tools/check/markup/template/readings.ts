// The pieces of HTML that a template is read as: the page and each part, once for each way through its forks.

import type { TemplateTag } from './cursor.js';
import { type Fork, filled, HOLE, type Mask, type MaskFill } from './mask.js';
import { type Extent, lastFrom } from './placeholders.js';

/** Each costs a reading of the whole piece. */
const MAX_BRANCHES = 6;
/** Parts that are nested more deeply are not checked, since each is copied once for each level. */
const MAX_DEPTH = 32;

export interface TemplateReading extends Extent {
  readonly markup: string;
  readonly isPart: boolean;
  /** The tags that are left in it. */
  readonly tags: readonly TemplateTag[];
  readonly forks: readonly Fork[];
}

interface Piece extends Extent {
  readonly fills: MaskFill[];
  readonly forks: Fork[];
  readonly tags: TemplateTag[];
}

function piecesOf({ markup, parts, forks, tags }: Mask): Piece[] {
  const page: Piece = { start: 0, end: markup.length, fills: [], forks: [], tags: [] };
  const [pieces, open] = [[page], [page]];
  const things = [
    ...parts.map((part) => ({ at: part.start - 0.5, part })),
    ...forks.map((fork) => ({ at: (fork.branches[0]?.start ?? 0) - 1, fork })),
    ...tags.map((tag) => ({ at: tag.start, tag })),
  ].sort((a, b) => a.at - b.at);
  for (const thing of things) {
    while (open.length > 1 && (open.at(-1) as Piece).end <= thing.at) open.pop();
    const piece = open.at(-1) as Piece;
    if ('tag' in thing) piece.tags.push(thing.tag);
    else if ('fork' in thing) piece.forks.push(thing.fork);
    else {
      piece.fills.push({ ...thing.part.outer, character: HOLE });
      const inner: Piece = { start: thing.part.start, end: thing.part.end, fills: [], forks: [], tags: [] };
      if (open.push(inner) <= MAX_DEPTH) pieces.push(inner);
    }
  }
  return pieces;
}

/** The nth reading of a piece takes the nth branch of each fork, so an element that two forks open and close stays whole. */
export function* readingsOf(mask: Mask): Generator<TemplateReading> {
  for (const [index, { start, end, fills, forks, tags }] of piecesOf(mask).entries()) {
    const isPart = index > 0;
    // A part without an end tag or an attribute may be a script or plain text.
    if (
      isPart &&
      !tags.some((tag) =>
        /^<(\/|[\w-]+\s*\/?>|[\w-]+\s+[\w:@-]+[=\s>])/.test(mask.markup.slice(tag.start, tag.end)),
      )
    )
      continue;
    const count = forks.reduce((most, { branches }) => Math.max(most, branches.length), 1);
    for (let turn = 0; turn < Math.min(count, MAX_BRANCHES); turn++) {
      const leftOut = forks.flatMap(({ branches, hasElse, character }) => {
        const taken = hasElse ? Math.min(turn, branches.length - 1) : turn;
        return branches.filter((_, at) => at !== taken).map((branch) => ({ ...branch, character }));
      });
      const markup = filled(mask.markup.slice(start, end), start, [...fills, ...leftOut]).slice(
        0,
        end - start,
      );
      yield {
        start,
        end,
        markup,
        isPart,
        forks,
        tags: tags.filter((tag) => markup[tag.start - start] === '<'),
      };
    }
  }
}

export const tagAt = ({ tags }: TemplateReading, offset: number): TemplateTag | undefined =>
  lastFrom(tags, offset);
