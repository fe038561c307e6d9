// The conditions of the model are selectors. Here one may also be undecided, where source or a fragment leaves it open.

import { parse, type Selector } from 'css-what';
import { asciiLowerCase } from '../../standard/names.js';
import { either, type Visit, words } from './visit.js';

/** `undefined` stands for "not known". */
export type Answer = boolean | undefined;

const parsed = new Map<string, Selector[][]>();

function selectorsIn(text: string): Selector[][] {
  if (!parsed.has(text)) parsed.set(text, parse(text));
  return parsed.get(text) as Selector[][];
}

const not = (verdict: Answer): Answer => (verdict === undefined ? undefined : !verdict);

function anyOf<T>(items: Iterable<T>, test: (item: T) => Answer, otherwise: Answer): Answer {
  let result = otherwise;
  for (const item of items) {
    const verdict = test(item);
    if (verdict) return true;
    if (verdict === undefined) result = undefined;
  }
  return result;
}

function* ancestorsOf(visit: Visit): Generator<Visit> {
  for (let at = visit.parent; at; at = at.parent) yield at;
}

const NAMING = ['aria-label', 'aria-labelledby', 'title'];

export const hasName = (visit: Visit): Answer =>
  anyOf(NAMING, (name) => visit.has(name) || (visit.lacks(name) ? false : undefined), false);

function matchesToken(token: Selector, visit: Visit): Answer {
  if (token.type === 'tag') return visit.id === token.name;
  if (token.type === 'attribute') {
    const given = visit.value(token.name);
    if (given === undefined) return visit.lacks(token.name) ? false : undefined;
    const value = token.ignoreCase ? asciiLowerCase(given) : given;
    return (
      token.action === 'exists' ||
      (token.action === 'element' ? words(value).includes(token.value) : value === token.value)
    );
  }
  if (token.type !== 'pseudo') return true;
  if (token.name === 'aria') return token.data === 'has name' ? hasName(visit) : not(hasName(visit));
  if (!Array.isArray(token.data)) return undefined;
  const list = token.data;
  if (token.name === 'has')
    return anyOf(
      visit.children,
      (child) => matchesAny(list, child),
      visit.hasKnownChildren ? false : undefined,
    );
  return token.name === 'not' ? not(matchesAny(list, visit)) : matchesAny(list, visit);
}

/** Matches `tokens`, from `last` backwards. */
function matchesFrom(tokens: Selector[], last: number, visit: Visit): Answer {
  let result: Answer = true;
  for (let index = last; index >= 0; index--) {
    const token = tokens[index] as Selector;
    const before = (other: Visit): Answer => matchesFrom(tokens, index - 1, other);
    const beyond = visit.isRooted ? false : undefined;
    let verdict: Answer;
    if (token.type === 'child') verdict = visit.parent ? before(visit.parent) : beyond;
    else if (token.type === 'descendant') verdict = anyOf(ancestorsOf(visit), before, beyond);
    else if (token.type === 'sibling') verdict = visit.parent?.children[0] === visit ? false : undefined;
    else verdict = matchesToken(token, visit);
    if (verdict === false) return false;
    if (verdict === undefined) result = undefined;
    if (/^(child|descendant|sibling)$/.test(token.type)) break;
  }
  return result;
}

const matchesAny = (list: Selector[][], visit: Visit): Answer =>
  anyOf(list, (tokens) => matchesFrom(tokens, tokens.length - 1, visit), false);

export const matches = (selector: string | undefined, visit: Visit): Answer =>
  selector === undefined || matchesAny(selectorsIn(selector), visit);

function tokensInWords(tokens: Selector[]): string {
  const cut = tokens.findLastIndex(({ type }) => type === 'child' || type === 'descendant');
  const phrase = (part: Selector[], namesElement: boolean): string[] =>
    part.flatMap((token) => {
      if (token.type === 'tag') return namesElement ? `<${token.name}>` : [];
      if (token.type === 'attribute')
        return token.action === 'exists' ? `with "${token.name}"` : `with ${token.name}="${token.value}"`;
      if (token.type !== 'pseudo' || !Array.isArray(token.data)) return [];
      const inner = either(
        token.data.map((each) => (namesElement ? phrase(each, true).join(' ') : tokensInWords(each))),
      );
      return token.name === 'not' ? `not ${inner}` : inner;
    });
  const place = cut < 0 ? [] : [`in ${phrase(tokens.slice(0, cut), true).join(' ')}`];
  return [...place, ...phrase(tokens.slice(cut + 1), false)].join(' and ');
}

/** As `with "href"` or `in <picture>`. */
export const inWords = (selector: string): string =>
  either(selectorsIn(selector).map(tokensInWords).filter(Boolean));
