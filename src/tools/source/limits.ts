// Source that would end the process: the tree of a large file fills the heap, and the parser recurses on a native stack.

import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resourceLimits } from 'node:worker_threads';
import { budgetFor, countOf } from '../../markup/parse/heap.js';

/** Bytes of heap, measured over a whole check. */
const COST = { character: 8, token: 500 };

const STRING = /"(?:[^"\\\n]|\\.){0,1000}"|'(?:[^'\\\n]|\\.){0,1000}'/.source;
const TOKEN = new RegExp(`${STRING}|[\\w$]+|</|/>|<[a-z>]|\\S`, 'gi');

const expectRoom = (subject: string, text: string): void =>
  budgetFor(subject)(text.length * COST.character + countOf(TOKEN, text) * COST.token);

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

/** Far less than any stack holds. */
const SURELY_SHALLOW = 1500;

/** Each token of an unfinished expression may open a level. This reads no grammar, so it errs on the high side. */
function mayBeDeep(text: string): boolean {
  const outer: number[] = [];
  let [base, depth] = [0, 0];
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^([([{]$|<[a-z>])/i.test(token)) {
      outer.push(base, depth + 1);
      base = ++depth;
    } else if (/^([)\]}]|<\/|\/>)$/.test(token)) {
      depth = outer.pop() ?? depth;
      base = outer.pop() ?? 0;
    } else if (token === ',' || token === ';') depth = base;
    // A chain of these goes on past its semicolons.
    else if (token === 'else') depth = ++base;
    else depth++;
    if (depth > SURELY_SHALLOW) return true;
  }
  return false;
}

/** In MB. It is a little less than this thread has. */
const trialStack = (): number => 0.95 * (resourceLimits.stackSizeMb ?? 8);

/** Parses standard input on a stack of a given size. */
const TRIAL = `
  const [parser, lang, stack] = process.argv.slice(-3);
  const workerData = { parser, lang, text: require('node:fs').readFileSync(0, 'utf8') };
  const job = "const { parser, lang, text } = require('node:worker_threads').workerData; require(parser).parseSync('', text, { lang })";
  new (require('node:worker_threads').Worker)(job, { eval: true, workerData, resourceLimits: { stackSizeMb: Number(stack) } });`;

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

/** Throws a `RangeError` that starts with `path`, where parsing could not be survived. */
export function expectParsable(path: string, text: string, lang: string): void {
  expectRoom(`${path}: the source`, text);
  if (mayBeDeep(text) && crashesParser(text, lang))
    throw new RangeError(`${path}: the source is nested too deeply to be parsed`);
}
