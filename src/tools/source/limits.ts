// Refuses source that would crash the process. The tree of a very large file fills the heap, and very deep nesting
// overflows the parser's native stack. Neither can be caught as an error.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resourceLimits } from 'node:worker_threads';
import { budgetFor, countOf } from '../../markup/parse/heap.js';
import { attempt } from '../../runtime/core/values/errors.js';

/** Bytes of heap, measured over a whole check. */
const COST = { character: 8, token: 500 };

const STRING = /"(?:[^"\\\n]|\\.){0,1000}"|'(?:[^'\\\n]|\\.){0,1000}'/.source;
/** A string of any length that holds only data, such as base64 or the path of an icon. */
const DATA = /(?<=[=(:]\s{0,20})(?:"[\w\s.,:;+/=-]*"|'[\w\s.,:;+/=-]*'|`[\w\s.,:;+/=-]*`)/.source;
const TOKEN = new RegExp(`${STRING}|(?=["'\`])${DATA}|[\\w$]+|</|/>|<[a-z>]|\\S`, 'gi');

function expectRoom(subject: string, text: string): void {
  const expectRoomFor = (tokens: number): true => {
    budgetFor(subject)(text.length * COST.character + tokens * COST.token);
    return true;
  };
  // Most files would fit even if each character were a token, so theirs need no counting.
  if (!attempt(() => expectRoomFor(text.length))) expectRoomFor(countOf(TOKEN, text));
}

export function isTooLarge(text: string): boolean {
  try {
    expectRoom('', text);
    return false;
  } catch {
    return true;
  }
}

/** A view needs something that is imported, or JSX. */
export const mayHoldViews = (text: string): boolean =>
  /\b(import|require)\b|<\/|\/>/.test(text.replace(new RegExp(STRING, 'g'), ''));

/** Every stack has room for far more levels than this. */
const SURELY_SHALLOW = 1500;

const OPENER_OF = { ')': '(', ']': '[', '}': '{' };

/** Estimates the nesting without a grammar. It errs on the high side: each token of an unfinished expression counts as a level. */
export function mayBeDeep(text: string): boolean {
  if (text.length <= SURELY_SHALLOW) return false;
  /** The brackets and tags that are open, each with the counts that hold again after it. */
  const open: { sign: string; base: number; depth: number }[] = [];
  /** The depth at the start of the current list item or statement. */
  let base = 0;
  let depth = 0;
  const close = (index: number): void => {
    ({ base, depth } = open[index] ?? { base: 0, depth });
    open.length = Math.max(index, 0);
  };
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === ',' || token === ';') depth = base;
    else if (
      token === '(' ||
      token === '[' ||
      token === '{' ||
      (token[0] === '<' && token.length === 2 && token !== '</')
    ) {
      open.push({ sign: token[0] as string, base, depth: depth + 1 });
      base = ++depth;
    } else if (token === ')' || token === ']' || token === '}') {
      // The `<T` of `Array<T>` looks like a tag, but no end tag follows. So a bracket also closes the tags inside it.
      const bracket = open.findLastIndex(({ sign }) => sign !== '<');
      close(open[bracket]?.sign === OPENER_OF[token] ? bracket : open.length - 1);
    } else if (token === '</' || token === '/>') close(open.length - 1);
    // Each `else` nests, even after a semicolon.
    else if (token === 'else') depth = ++base;
    else depth++;
    if (depth > SURELY_SHALLOW) return true;
  }
  return false;
}

/** The size of the stack for a trial, in MB. It is a little less than this thread has. */
const trialStack = (): number => 0.95 * (resourceLimits.stackSizeMb ?? 8);

/** Parses standard input on a stack of a given size. */
const TRIAL = `
  const [parser, lang, stack] = process.argv.slice(-3);
  const workerData = { parser, lang, text: require('node:fs').readFileSync(0, 'utf8') };
  const job = "const { parser, lang, text } = require('node:worker_threads').workerData; require(parser).parseSync('', text, { lang })";
  new (require('node:worker_threads').Worker)(job, { eval: true, workerData, resourceLimits: { stackSizeMb: Number(stack) } });`;

/** Tries the parser in another process, where a crash does no harm. */
function crashesParser(text: string, lang: string): boolean {
  const parser = createRequire(import.meta.url).resolve('oxc-parser');
  const { signal, status } = spawnSync(process.execPath, ['--eval', TRIAL, parser, lang, `${trialStack()}`], {
    input: text,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  // Windows has no signals, and gives a crash a large exit code.
  return signal !== null || (status ?? 0) > 255;
}

/** Throws a `RangeError` that starts with `path`, if parsing the text would crash the process. */
export function expectParsable(path: string, text: string, lang: string): void {
  expectRoom(`${path}: the source`, text);
  if (mayBeDeep(text) && crashesParser(text, lang))
    throw new RangeError(`${path}: the source is nested too deeply to be parsed`);
}
