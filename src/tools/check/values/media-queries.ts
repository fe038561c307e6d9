// Media queries, and `sizes`, which holds some: https://drafts.csswg.org/mediaqueries-4/#mq-syntax

import { tokenize } from '@csstools/css-tokenizer';
import { constraints, own } from '../../../standard/model.js';
import { either, quote, words } from '../visit.js';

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

const isCalculated = ({ type }: Item): boolean => type === 'function';

/** The types that the model's features name. */
const TYPES: Record<string, [inWords: string, test: (value: Item[]) => boolean]> = {
  '<length>': ['a length, as 40em', single(isLength)],
  '<resolution>': [
    'a resolution, as 2dppx',
    single((item) => isCalculated(item) || /^(dpi|dpcm|dppx|x)$/.test(item.text)),
  ],
  '<ratio>': [
    'a ratio, as 16/9',
    (value) =>
      /^(number|function)( \/ (number|function))?$/.test(
        value.map(({ type, text }) => (type === 'delim' ? text : type)).join(' '),
      ),
  ],
  '<integer>': [
    'a whole number',
    single(
      (item) =>
        isCalculated(item) || (item.type === 'number' && Number.isInteger(item.number) && item.number >= 0),
    ),
  ],
  '<mq-boolean>': [
    '0 or 1',
    single(({ type, number }) => type === 'number' && (number === 0 || number === 1)),
  ],
};

/** A feature that the model lacks may be a browser's own, and takes any value. So does a type that is not known here. */
function problemWithValue(feature: string, value: Item[]): Reason {
  const options = own(constraints.mediaFeatures, feature.replace(/^m(in|ax)-/, ''));
  const fits = (option: string): boolean =>
    option.startsWith('<')
      ? (TYPES[option]?.[1](value) ?? true)
      : value.length === 1 && isWord(value[0], option);
  if (!options || options.some(fits)) return undefined;
  return `${quote(feature)} takes ${either(options.map((option) => TYPES[option]?.[0] ?? option))}`;
}

const hasRange = (name: string): boolean =>
  own(constraints.mediaFeatures, name)?.some((option) => /^<(?!mq-)/.test(option)) ?? true;

const isComparison = ({ type, text }: Item): boolean => type === 'delim' && '<>='.includes(text);

/** As in `(width >= 40em)` and `(20em < width < 40em)`. */
function problemWithRange(items: Item[]): Reason {
  const sides: Item[][] = [[]];
  for (const item of items) {
    if (!isComparison(item)) sides.at(-1)?.push(item);
    else if (sides.at(-1)?.length) sides.push([]);
  }
  const named = sides.filter(([first, second]) => first?.type === 'ident' && !second);
  const feature = named.find(([first]) => own(constraints.mediaFeatures, first?.text ?? '')) ?? named[0];
  const name = feature?.[0]?.text;
  if (name === undefined) return HOW_TO_WRITE;
  if (!hasRange(name)) return `${quote(name)} has no range`;
  return sides.map((side) => (side === feature ? undefined : problemWithValue(name, side))).find(Boolean);
}

const HOW_TO_WRITE = 'a feature is written as (min-width: 40em) or (width >= 40em)';

function problemWithFeature(items: Item[]): Reason {
  if (items.some(isComparison)) return problemWithRange(items);
  const [first, second, ...value] = items;
  if (first?.type !== 'ident' || (second && (second.type !== 'colon' || value.length === 0)))
    return HOW_TO_WRITE;
  const name = first.text.replace(/^m(in|ax)-/, '');
  if (/^device-(width|height|aspect-ratio)$/.test(name))
    return `${quote(first.text)} is deprecated: leave out "device-"`;
  if (name !== first.text && !hasRange(name)) return `${quote(name)} has no range`;
  if (!second) return name === first.text ? undefined : `${quote(first.text)} needs a value`;
  return problemWithValue(first.text, value);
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
