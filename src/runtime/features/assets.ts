// An asset is a `style`, `script` or `link` in the content of `once`. The rest of the page may rely on it, because the
// other calls with that key write nothing. So a boundary that fails late writes its assets again, before its fallback.

import { rawTextElements, textOnlyElements } from '../../../generated/tables.js';
import { namespaceOfRoot } from '../../standard/parsing.js';
import type { Segment } from '../core/values/parts.js';
import { isTask } from '../stream/cursor.js';
import type { Frame } from '../stream/frame.js';
import { justAfter, type Position } from '../stream/position.js';
import { boundariesOf } from './boundary.js';
import { stands } from './claim.js';
import { type FeatureEnvironment, isGathered } from './feature.js';
import { isInForeignContent, templateAround } from './patchable.js';

/** A comment, or a tag with its slash and its name. */
const TAG = /<!--.*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>/gis;

const holdsNoTags = (name: string): boolean =>
  name === 'style' || rawTextElements.includes(name) || textOnlyElements.includes(name);

/** Picks the assets out of markup, which it may be given in several stretches. */
class AssetReader {
  #templates = 0;

  /** `foreignRoots` counts the open `svg` and `math` elements. */
  constructor(private foreignRoots: number) {}

  read(markup: string): string {
    const tags = new RegExp(TAG);
    let assets = '';
    for (let match = tags.exec(markup); match; match = tags.exec(markup)) {
      const [tag, slash] = match;
      const name = match[2]?.toLowerCase() ?? '';
      const isRoot = name !== 'html' && namespaceOfRoot(name) !== undefined;
      if (tag.endsWith('/>') && (isRoot || this.foreignRoots > 0)) continue;
      if (name === 'template') this.#templates += slash ? -1 : 1;
      if (isRoot) this.foreignRoots += slash ? -1 : 1;
      if (slash) continue;
      if (holdsNoTags(name)) {
        const endTag = new RegExp(`</${name}\\s*>`, 'gi');
        endTag.lastIndex = tags.lastIndex;
        if (!endTag.test(markup)) break;
        tags.lastIndex = endTag.lastIndex;
      }
      if (this.#isAsset(name)) assets += markup.slice(match.index, tags.lastIndex);
    }
    return assets;
  }

  /** What is in a `template` does not act on the page. Of SVG's elements, only `style` means the same in HTML. */
  #isAsset(name: string): boolean {
    return this.#templates <= 0 && (this.foreignRoots > 0 ? /^style$/ : /^(style|script|link)$/).test(name);
  }
}

interface Stretch {
  readonly position: Position;
  markup: string;
}

/**
 * The finished markup of a `once`, without what is in `Suspense`. A `once` inside it keeps its own assets, so the markup
 * is split there. Unlike a cursor, this leaves the segments as they are.
 */
function stretchesOf(frame: Frame, segments: Segment[]): Stretch[] {
  let stretch: Stretch = { position: frame.position, markup: '' };
  const stretches = [stretch];
  const unread = [...segments].reverse();
  for (let segment = unread.pop(); segment !== undefined; segment = unread.pop()) {
    if (typeof segment === 'string') stretch.markup += segment;
    if (!isTask(segment)) continue;
    if (segment.frame.claim === frame.claim) {
      for (const inner of [...(segment.preview?.() ?? segment.segments ?? [])].reverse()) unread.push(inner);
    } else {
      stretch = { position: justAfter(segment.frame.position), markup: '' };
      stretches.push(stretch);
    }
  }
  return stretches;
}

/**
 * Gives the assets of the `once` in `frame` to the boundaries around it. That is done as soon as its promises have
 * settled, which is before any of those boundaries lets a reader in.
 */
export function keepAssets(environment: FeatureEnvironment, frame: Frame, segments: Segment[]): void {
  if (frame.isInEntry || isGathered(environment, frame)) return;
  const boundaries = boundariesOf(frame).filter(
    (boundary) => templateAround(boundary.environment, frame) === templateAround(environment, frame),
  );
  if (boundaries.length === 0) return;
  frame.own?.whenDone(() => {
    const reader = new AssetReader(Number(isInForeignContent(environment, frame)));
    for (const { position, markup } of stretchesOf(frame, segments)) {
      const asset = { position, markup: reader.read(markup), stands: () => stands(frame, 'in order') };
      if (asset.markup) for (const boundary of boundaries) boundary.assets.push(asset);
    }
  });
}
