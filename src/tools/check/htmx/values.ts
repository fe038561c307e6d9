// The swap styles and the modifiers that each version of htmx reads, by its source and that of its extensions.

import { own } from '../../../standard/model.js';
import { didYouMean } from '../nearest.js';
import { words } from '../visit.js';
import type { Version } from './attributes.js';

type Vocabulary = Record<Version, readonly string[]>;

const vocabulary = (both: string, only2: string, only4: string): Vocabulary => ({
  2: words(`${both} ${only2}`),
  4: words(`${both} ${only4}`),
});

const STYLES = vocabulary(
  'innerHTML outerHTML textContent beforebegin afterbegin beforeend afterend delete none',
  'unset morph morphdom multi',
  'innerMorph outerMorph outerSync before prepend append after upsert download',
);
const SWAP_MODIFIERS = vocabulary(
  'swap settle transition ignoreTitle scroll show',
  'focus-scroll',
  'focusScroll scrollTarget showTarget target strip swapEmpty key sort prepend',
);
const TRIGGER_MODIFIERS = vocabulary(
  'once changed delay throttle from target consume root threshold',
  'queue',
  'prevent stop halt capture passive rootMargin',
);

/** What to write for a word that only the other version has. */
const REMEDIES: Record<string, string> = {
  before: 'write "beforebegin"',
  prepend: 'write "afterbegin"',
  append: 'write "beforeend"',
  after: 'write "afterend"',
  innerMorph: 'write "morph:innerHTML", and load the extension idiomorph',
  outerMorph: 'write "morph", and load the extension idiomorph',
  morph: 'write "outerMorph" or "innerMorph"',
  morphdom: 'write "outerMorph"',
  multi: 'send an <hx-partial> for each target',
  'focus-scroll': 'write "focusScroll"',
  focusScroll: 'write "focus-scroll"',
  scrollTarget: 'put the selector into "scroll", as in scroll:#list:top',
  showTarget: 'put the selector into "show", as in show:#list:top',
  queue: 'use "hx-sync", as in hx-sync="this:queue all"',
  stop: 'write "consume"',
};

const otherThan = (version: Version): Version => (version === 2 ? 4 : 2);

/** `mayBeAdded` lets a word pass that is like none of htmx's, since an extension may read it. */
function problemWithWord(
  kind: string,
  word: string | undefined,
  known: Vocabulary,
  version: Version,
  mayBeAdded = false,
): string[] {
  if (word === undefined || known[version].includes(word)) return [];
  const other = otherThan(version);
  const remedy = own(REMEDIES, word);
  const advice = known[other].includes(word)
    ? `: ${remedy ?? `it is from htmx ${other}`}`
    : didYouMean(word, known[version]);
  return mayBeAdded && !advice ? [] : [`htmx ${version} has no ${kind} "${word}"${advice}`];
}

/** `delay` for `delay:1s`, and `undefined` for what is no word. */
const nameOf = (piece = ''): string | undefined => /^[a-z][\w-]*(?=:|$)/i.exec(piece)?.[0];

const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}', '"': '"', "'": "'" };

/** Splits at commas, and then at white space, but not within brackets or quotes. Gives nothing if those do not pair up. */
function listsIn(value: string): string[][] {
  const lists = [['']];
  const closers: string[] = [];
  for (const [token] of value.matchAll(/\\.|:<(?:[^/<]|\/(?!>))+\/>|./gs)) {
    const list = lists.at(-1) as string[];
    if (closers.length === 0 && token === ',') lists.push(['']);
    else if (closers.length === 0 && /^\s$/.test(token)) list.push('');
    else list[list.length - 1] += token;
    const closer = own(CLOSERS, token);
    if (token === closers.at(-1)) closers.pop();
    else if (closer && !/["']/.test(closers.at(-1) ?? '')) closers.push(closer);
  }
  return closers.length > 0 ? [] : lists.map((list) => list.filter(Boolean));
}

/** htmx 4 allows white space around the colon of a modifier. */
const tightened = (value: string): string =>
  value
    .split(':')
    .map((piece) => piece.trim())
    .join(':');

const SELECTOR = /^(from|target|root|scrollTarget|showTarget):(.*)/s;

function problemsWithModifiers(
  kind: string,
  pieces: readonly string[],
  known: Vocabulary,
  version: Version,
  mayBeAdded = false,
): string[] {
  const problems: string[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as string;
    problems.push(...problemWithWord(kind, nameOf(piece), known, version, mayBeAdded));
    const [, name = '', selector = ''] = SELECTOR.exec(piece) ?? [];
    if (!known[version].includes(name)) continue;
    const next = pieces[index + 1];
    const isRelative = next !== undefined && /^(closest|find|next|previous)$/.test(selector);
    if (version === 2) index += Number(isRelative && name === 'from');
    else if (/^[({]/.test(selector))
      problems.push(
        `htmx 4 takes a selector in quotes, not brackets: write ${name}:'${selector.slice(1, -1)}'`,
      );
    else if (isRelative && !known[4].includes(nameOf(next) ?? '')) {
      problems.push(`htmx 4 ends a selector at a space: write ${name}:'${selector} ${next}'`);
      index++;
    }
  }
  return problems;
}

export function problemsWithTrigger(value: string, version: Version): string[] {
  return listsIn(version === 4 ? tightened(value) : value).flatMap(([event = '', ...modifiers]) =>
    problemsWithModifiers(
      'trigger modifier',
      /^every(\[|$)/.test(event) ? modifiers.slice(1) : modifiers,
      TRIGGER_MODIFIERS,
      version,
    ),
  );
}

export function problemsWithSwap(value: string, version: Version, hasExtensions: boolean): string[] {
  const pieces = listsIn(version === 4 ? tightened(value) : value).flat();
  const first = nameOf(pieces[0]) ?? '';
  const startsWithModifier = pieces[0]?.includes(':') && !STYLES[2].includes(first);
  const style = startsWithModifier ? undefined : nameOf(pieces.shift());
  const problems = [
    ...problemWithWord('swap style', style, STYLES, version, hasExtensions),
    ...problemsWithModifiers('swap modifier', pieces, SWAP_MODIFIERS, version, hasExtensions),
  ];
  for (const piece of version === 4 ? pieces : []) {
    const [, name, selector, edge] = /^(scroll|show):(.+):(top|bottom)$/.exec(piece) ?? [];
    if (name)
      problems.push(
        `htmx 4 takes no selector in "${name}": write ${name}:${edge} ${name}Target:${selector === 'window' ? 'html' : selector}`,
      );
  }
  return problems;
}

/** The value of `hx-swap-oob` is `true` or a style, which a selector may follow. */
export function problemsWithOutOfBand(value: string, version: Version, hasExtensions: boolean): string[] {
  const style = nameOf(words(value)[0]);
  if (style === 'true' || style === 'false') return [];
  return problemWithWord('swap style', style, STYLES, version, hasExtensions);
}
