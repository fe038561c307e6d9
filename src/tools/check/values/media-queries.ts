// Media queries, and `sizes`, which holds some: https://drafts.csswg.org/mediaqueries-4/#mq-syntax

import { tokenize } from '@csstools/css-tokenizer';
import { quote, words } from '../visit.js';

/** A token, or a bracket with all that is in it. */
interface Item {
  readonly type: string;
  /** In lower case; for a dimension its unit. */
  readonly text: string;
  readonly number: number;
  readonly inside: Item[];
}

type Reason = string | undefined;

/** The items between commas; `undefined` if the brackets do not match, or nest beyond all use. */
function listsIn(css: string): Item[][] | undefined {
  const open: Item[][] = [[]];
  for (const [kind, source, , , data] of tokenize({ css })) {
    const type = kind.replace('-token', '');
    if (/^(whitespace|comment|EOF)$/.test(type)) continue;
    const { value, unit } = (data ?? {}) as { value?: string | number; unit?: string };
    const item = {
      type,
      text: (unit ?? String(value ?? source)).toLowerCase(),
      number: Number(value),
      inside: [],
    };
    if (type === ')') open.pop();
    else open.at(-1)?.push(item);
    if (type === '(' || type === 'function') open.push(item.inside);
    if (open.length === 0 || open.length > 100) return undefined;
  }
  if (open.length > 1) return undefined;
  const lists: Item[][] = [[]];
  for (const item of open[0] as Item[]) {
    if (item.type === 'comma') lists.push([]);
    else lists.at(-1)?.push(item);
  }
  return lists;
}

const LENGTH_UNIT =
  /^(r?(em|ex|cap|ch|ic|lh)|[sld]?v(w|h|i|b|min|max)|cq(w|h|i|b|min|max)|cm|mm|q|in|pt|pc|px)$/;
const isWord = (item: Item | undefined, ...names: string[]): boolean =>
  item?.type === 'ident' && names.includes(item.text);

const isLength = ({ type, text, number }: Item): boolean =>
  type === 'function'
    ? /^(calc|min|max|clamp|round)$/.test(text)
    : type === 'dimension'
      ? LENGTH_UNIT.test(text)
      : type === 'number' && number === 0;

const single =
  (test: (item: Item) => boolean) =>
  ([item, ...more]: Item[]): boolean =>
    item !== undefined && more.length === 0 && test(item);

/** The features whose values are known here. Any other takes any value. */
const FEATURES: [names: RegExp, takes: string, test: (value: Item[]) => boolean][] = [
  [/^(width|height)$/, 'a length, as 40em', single(isLength)],
  [
    /^resolution$/,
    'a resolution, as 2dppx',
    single(({ type, text }) => type === 'function' || /^(dpi|dpcm|dppx|x|infinite)$/.test(text)),
  ],
  [
    /^aspect-ratio$/,
    'a ratio, as 16/9',
    (value) =>
      /^number( \/ number)?$/.test(value.map(({ type, text }) => (type === 'delim' ? text : type)).join(' ')),
  ],
  [
    /^(color|color-index|monochrome)$/,
    'a whole number',
    single(({ type, number }) => type === 'number' && Number.isInteger(number) && number >= 0),
  ],
  [/^grid$/, '0 or 1', single(({ type, number }) => type === 'number' && (number === 0 || number === 1))],
  [
    /^prefers-color-scheme$/,
    'light or dark',
    single((item) => isWord(item, 'light', 'dark', 'no-preference')),
  ],
  [/^orientation$/, 'portrait or landscape', single((item) => isWord(item, 'portrait', 'landscape'))],
  [/^scan$/, 'interlace or progressive', single((item) => isWord(item, 'interlace', 'progressive'))],
];

function problemWithFeature(items: Item[]): Reason {
  const [first, second, ...value] = items;
  const isRange = items.some(({ type, text }) => type === 'delim' && '<>='.includes(text));
  if (isRange && items.some(({ type }) => type === 'ident')) return undefined;
  if (first?.type !== 'ident' || (second && (second.type !== 'colon' || value.length === 0)))
    return 'a feature is written as (min-width: 40em) or (width >= 40em)';
  const name = first.text.replace(/^m(in|ax)-/, '');
  if (/^device-(width|height|aspect-ratio)$/.test(name))
    return `${quote(first.text)} is deprecated: leave out "device-"`;
  if (name !== first.text && /^(orientation|scan|grid)$/.test(name)) return `${quote(name)} has no range`;
  if (!second) return name === first.text ? undefined : `${quote(first.text)} needs a value`;
  const [, takes, test] = FEATURES.find(([names]) => names.test(name)) ?? [];
  return !test || test(value) ? undefined : `${quote(first.text)} takes ${takes}`;
}

function problemWithCondition(items: Item[], joiners: string[]): Reason {
  const isNegated = isWord(items[0], 'not');
  const rest = items.slice(Number(isNegated));
  const joiner = rest[1]?.text as string;
  const isWellFormed =
    rest.length % 2 === 1 &&
    (!isNegated || rest.length === 1) &&
    rest.every((item, index) =>
      index % 2 ? isWord(item, ...joiners) && item.text === joiner : item.type === '(',
    );
  if (!isWellFormed) return 'conditions stand in brackets, with "and" or "or" and spaces between them';
  return rest
    .filter(({ type }) => type === '(')
    .map(({ inside }) =>
      inside[0]?.type === '(' || isWord(inside[0], 'not')
        ? problemWithCondition(inside, ['and', 'or'])
        : problemWithFeature(inside),
    )
    .find(Boolean);
}

function problemWithQuery(items: Item[]): Reason {
  if (items.length === 0) return 'it has a comma with no query beside it';
  const [type, and, ...condition] = items.slice(Number(isWord(items[0], 'not', 'only')));
  if (type?.type !== 'ident') return problemWithCondition(items, ['and', 'or']);
  if (!isWord(type, ...words('all print screen')))
    return `${quote(type.text)} is no current media type: use all, print or screen`;
  return and && problemWithCondition(isWord(and, 'and') ? condition : [], ['and']);
}

const UNBALANCED = 'its brackets do not match';

export function problemWithMediaQueries(value: string): Reason {
  const lists = listsIn(value);
  return lists ? (value.trim() === '' ? undefined : lists.map(problemWithQuery).find(Boolean)) : UNBALANCED;
}

/** https://html.spec.whatwg.org/multipage/images.html#sizes-attributes */
export function problemWithSizes(value: string): Reason {
  const lists = listsIn(value);
  if (!lists) return UNBALANCED;
  return lists
    .map((items, index) => {
      const size = items.at(-1);
      if (index === 0 && items.length === 1 && isWord(size, 'auto')) return undefined;
      if (!size || !isLength(size) || size.number < 0)
        return 'each entry ends in a length that is not negative, as 50vw or 400px';
      if (items.length > 1) return problemWithCondition(items.slice(0, -1), ['and', 'or']);
      return index < lists.length - 1 ? 'only its last entry may lack a condition' : undefined;
    })
    .find(Boolean);
}
