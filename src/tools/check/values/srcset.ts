// https://html.spec.whatwg.org/multipage/images.html#srcset-attributes

import { quote } from '../visit.js';
import { problemWithUrl } from './url.js';

/** An address runs to white space, and may hold commas. If it ends in one, it has no descriptor. */
const CANDIDATE = /[ \t\n\f\r]*(?:([^ \t\n\f\r]*),(?=[ \t\n\f\r]|$)|([^ \t\n\f\r]+)([^,]*)(,?))/gy;

const candidatesIn = (value: string): { url: string; descriptor: string; isFollowed: boolean }[] =>
  Array.from(value.matchAll(CANDIDATE), ([, bare, url = '', descriptor = '', comma]) => ({
    url: bare ?? url,
    descriptor: descriptor.trim(),
    isFollowed: bare !== undefined || comma === ',',
  }));

export const hasWidths = (value: string): boolean =>
  candidatesIn(value).some(({ descriptor }) => descriptor.endsWith('w'));

export function problemWithSrcset(value: string): string | undefined {
  const candidates = candidatesIn(value);
  if (candidates.at(-1)?.isFollowed ?? true)
    return candidates.length > 0 ? 'it ends in a comma' : 'it needs an image';
  const seen = new Set<string>();
  for (const { url, descriptor } of candidates) {
    if (url === '' || /^,|,$/.test(url)) return 'it has a comma with no image before it';
    const problem = problemWithUrl(url);
    if (problem) return `in ${quote(url)}, ${problem}`;
    const [, width, density] =
      /^(?:(\d+)w|((?:\d+|\d*\.\d+)(?:[eE][-+]?\d+)?)x)$/.exec(descriptor || '1x') ?? [];
    const size = `${Number(width ?? density)}${width ? 'w' : 'x'}`;
    if (!(Number(width ?? density) > 0))
      return `${quote(descriptor)} is no width, as 400w, or density, as 2x`;
    if (seen.has(size)) return `it has two images for ${size}`;
    const [first = size] = seen;
    if (first.at(-1) !== size.at(-1)) return 'either all its images have a width, or none';
    seen.add(size);
  }
  return undefined;
}
