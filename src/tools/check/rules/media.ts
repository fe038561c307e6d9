// Images and media, and `time`.

import { problemWithMoment } from '../values/dates.js';
import { hasWidths } from '../values/srcset.js';
import { quote, type Visit, words } from '../visit.js';

const startsAuto = (visit: Visit): boolean => /^\s*auto\s*(,|$)/i.test(visit.value('sizes') ?? '');

/** `image` is the `img` that is loaded. */
function checkSizes(visit: Visit, [set, sizes]: [string, string], image: Visit | undefined): void {
  const value = visit.value(set);
  const isLazy = image?.keyword('loading') ?? (image ? undefined : '');
  const mayBeAuto = visit.id !== 'link' && (isLazy === undefined || isLazy === 'lazy');
  if (value && hasWidths(value) && visit.lacks(sizes) && !mayBeAuto)
    visit.report('srcset', `"${set}" has widths, so ${visit.tag} needs "${sizes}"`, { attribute: set });
  if (value && !hasWidths(value) && visit.has(sizes))
    visit.report('srcset', `With "${sizes}", each image in "${set}" needs a width, such as 400w`, {
      attribute: set,
    });
  if (startsAuto(visit) && image && !mayBeAuto)
    visit.report('srcset', '"sizes" starts with auto, so <img> needs loading="lazy"', { attribute: 'sizes' });
}

/** https://html.spec.whatwg.org/multipage/images.html#guidance-for-conformance-checkers */
function mayLackAlt(visit: Visit): boolean {
  if (['aria-label', 'aria-labelledby', 'title'].some((name) => visit.keyword(name) !== '')) return true;
  const figure = visit.closest(({ id }) => id === 'figure');
  if (figure?.text === undefined) return figure !== undefined;
  const caption = figure.children.find(({ id }) => id === 'figcaption')?.text?.trim();
  const isAlone = ![...figure.descendants()].some((each) => each.id === 'img' && each !== visit);
  return Boolean(caption) && figure.text.trim() === caption && isAlone;
}

function img(visit: Visit): void {
  if (visit.lacks('alt') && !mayLackAlt(visit))
    visit.report('required-attribute', '<img> needs "alt". For decoration, write alt=""');
  if (visit.has('controls') && visit.keyword('alt') === '')
    visit.report('attribute-dependency', '<img> takes "controls" only with an "alt" that is not empty', {
      attribute: 'controls',
    });
  checkSizes(visit, ['srcset', 'sizes'], visit);
}

function picture({ children }: Visit): void {
  const image = children.find(({ id }) => id === 'img');
  const last = children.findLastIndex((child) => !child.element.isOptional && child.has('srcset'));
  for (const [index, source] of children.entries()) {
    if (source.id !== 'source') continue;
    if (image) checkSizes(source, ['srcset', 'sizes'], image);
    const media = source.keyword('media')?.trim();
    if (index < last && (media === '' || media === 'all') && source.lacks('type'))
      source.report(
        'srcset',
        'This <source> always matches, so the images after it are never used: give it "media" or "type"',
      );
  }
}

function media({ children, tag }: Visit): void {
  const [first, ...others] = children.filter(
    (child) => child.id === 'track' && !child.element.isOptional && child.has('default'),
  );
  for (const track of others)
    track.report('only-one', `Only one <track> of ${tag} may have "default"`, {
      attribute: 'default',
      other: first,
    });
}

const COORDINATES: Record<string, [inWords: string, test: (count: number) => boolean]> = {
  circle: ['3 numbers', (count) => count === 3],
  poly: ['3 or more pairs of numbers', (count) => count >= 6 && count % 2 === 0],
  rect: ['4 numbers', (count) => count === 4],
};

function area(visit: Visit): void {
  const shape = visit.has('shape') || visit.has('coords') ? visit.keyword('shape', 'rect') : undefined;
  const [takes, test] = Object.hasOwn(COORDINATES, shape ?? '') ? (COORDINATES[shape as string] ?? []) : [];
  const numbers = visit.keyword('coords')?.split(',').filter(Boolean).map(Number);
  if (!test || !numbers) return;
  const [left = 0, top = 0, right = 0, bottom = 0] = numbers;
  if (!test(numbers.length))
    visit.report('attribute-value', `With shape="${shape}", "coords" takes ${takes}`, {
      attribute: 'coords',
    });
  else if (shape === 'rect' ? left >= right || top >= bottom : shape === 'circle' && right < 0)
    visit.report('attribute-value', `"coords" has to give the ${shape} a size`, { attribute: 'coords' });
}

function time(visit: Visit): void {
  for (const child of visit.lacks('datetime') ? visit.children : [])
    child.report('nesting', `Without "datetime", <time> takes only text, not ${child.tag}`, { other: visit });
  const text = visit.lacks('datetime') ? visit.text?.trim() : undefined;
  if (text !== undefined && problemWithMoment('DateTime', text))
    visit.report(
      'date',
      `<time> holds ${quote(text)}, which is no date, time or duration in HTML's form: give it "datetime"`,
    );
}

function iframe(visit: Visit): void {
  const allowed = words(visit.keyword('sandbox') ?? '');
  if (allowed.includes('allow-top-navigation') && allowed.includes('allow-top-navigation-by-user-activation'))
    visit.report('attribute-value', '"sandbox" takes only one of the two ways to allow top navigation', {
      attribute: 'sandbox',
    });
}

export const MEDIA_RULES: Record<string, (visit: Visit) => void> = {
  area,
  audio: media,
  iframe,
  img,
  link: (visit) => checkSizes(visit, ['imagesrcset', 'imagesizes'], undefined),
  picture,
  time,
  video: media,
};
