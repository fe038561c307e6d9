/** What a piece of JavaScript ends inside. Data can safely follow only in `code`. */
type JsPosition = 'code' | 'string' | 'template literal' | 'regular expression' | 'comment' | 'line comment';

// Each pattern matches a whole token. If the pattern fails at its opening character, the token was left open.
// https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar
const SPACE = /\s+|\/\*.*?\*\//sy;
const LINE_COMMENT = /(?:\/\/|<!--|#!|(?<=^\s*|\*\/\s*)-->).*/my;
const STRING =
  /"[^"\\\n\r]*(?:\\(?:\r\n|.)[^"\\\n\r]*)*(?:"|(?=[\n\r]))|'[^'\\\n\r]*(?:\\(?:\r\n|.)[^'\\\n\r]*)*(?:'|(?=[\n\r]))/sy;
const TEMPLATE_PART = /[`}][^`\\$]*(?:(?:\\.|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/sy;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*(?:\]|(?=[\n\r])))*(?:\/|(?=[\n\r]))/y;
const WORD_OR_SIGN = /\d+\.|[\w$#\\\u0080-\uffff]+|\+\+|--|\.\.\.|./sy;

const STARTS_EXPRESSION =
  /^(await|break|case|continue|debugger|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const TAKES_CONDITION = /^(for|if|while|with)$/;

/**
 * Finds what `code` ends inside. After `}` or `of`, only a full parser could tell whether `/` divides or starts a
 * regular expression, so `divides` chooses.
 */
function scan(code: string, divides: boolean, onSign?: (offset: number) => void): JsPosition {
  /** The open brackets: `value` for those that close a value, `statement` for the others, and `${`. */
  const open: string[] = [];
  let index = 0;
  let previous = '';
  let afterValue = false;

  const take = (token: RegExp): string | undefined => {
    token.lastIndex = index;
    const text = token.exec(code)?.[0];
    index += text?.length ?? 0;
    return text;
  };

  while (index < code.length) {
    if (take(SPACE)) continue;
    if (take(LINE_COMMENT)) {
      if (index === code.length) return 'line comment';
      continue;
    }
    if (code.startsWith('/*', index)) return 'comment';
    const first = code[index];
    let token: string | undefined;
    if (first === '"' || first === "'") {
      if (!take(STRING)) return 'string';
      afterValue = true;
    } else if (first === '`' || (first === '}' && open.at(-1) === '${')) {
      if (first === '}') open.pop();
      const part = take(TEMPLATE_PART);
      if (!part) return 'template literal';
      afterValue = part.endsWith('`');
      if (!afterValue) open.push('${');
    } else if (first === '/' && !afterValue) {
      if (!take(REGULAR_EXPRESSION)) return 'regular expression';
      afterValue = true;
    } else {
      if (first === '>') onSign?.(index);
      token = take(WORD_OR_SIGN) as string;
      if (previous === '.' && /^\w/.test(token)) token = 'property';
      if (token === 'await' && previous === 'for') continue;
      if (token === '(') open.push(TAKES_CONDITION.test(previous) ? 'statement' : 'value');
      if (token === '{') open.push(divides ? 'value' : 'statement');
      if (token === 'of' && divides) token = 'name';
      // `++` and `--` do not change whether the scanner is after a value.
      if (token === '++' || token === '--') continue;
      const closed = token === ')' || token === '}' ? open.pop() : undefined;
      afterValue =
        closed === 'value' || (/^[\w$#\\\u0080-\uffff\]]/.test(token) && !STARTS_EXPRESSION.test(token));
    }
    previous = token ?? '';
  }
  return 'code';
}

/** Finds what is still open at the end of `code`. If a `/` is ambiguous, both readings are tried. */
export function positionAfter(code: string): JsPosition {
  const position = scan(code, false);
  return position === 'code' && code.includes('/') ? scan(code, true) : position;
}

/** Throws unless a value can follow `code` as an expression. */
export function expectCodePosition(place: string, position: JsPosition): void {
  if (position === 'code') return;
  throw new TypeError(
    `${place} got a value inside a JavaScript ${position}. A value is written as a whole literal: put it outside`,
  );
}

/**
 * Returns the offsets of each `>` that is code, and not text in a string or a comment. There is one set for each way to
 * read an ambiguous `/`.
 */
export function greaterThanSigns(code: string): [Set<number>, Set<number>] {
  const readings: [Set<number>, Set<number>] = [new Set(), new Set()];
  for (const [index, signs] of readings.entries()) scan(code, index === 1, (offset) => signs.add(offset));
  return readings;
}
