import { tokenize } from '@csstools/css-tokenizer';
import fc from 'fast-check';
import { css, div, element, render, style } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, hostilePieces, hostileText, textOf } from '../../support/dom.js';
import { succeed } from '../../support/project.js';

/** The tokens that mean something, with escapes resolved. */
const tokensOf = (code) =>
  tokenize({ css: String(code) })
    .filter(([type]) => !/^(whitespace-token|comment|CDO-token|EOF-token)$/.test(type))
    .map(([type, , , , data]) => [type.replace('-token', ''), data?.value, data?.unit]);

/** The tokens that divide CSS into rules and declarations, outside any parentheses. */
function outline(code) {
  const closers = [];
  let result = '';
  for (const [type] of tokensOf(code)) {
    if (type === 'function' || type === '(' || type === '[') closers.push(type === '[' ? ']' : ')');
    else if (type === closers.at(-1)) closers.pop();
    else if (type === '{' || type === '}' || (closers.length === 0 && /^(semicolon|at-keyword)$/.test(type)))
      result += `${type} `;
  }
  return result;
}

const templateOf = (...parts) => Object.defineProperty(parts, 'raw', { value: [...parts] });

describe('css', () => {
  it('reads its template raw, and takes SafeCss as code', () => {
    expect(String(css`q::before { content: "\201C"; ${css`top: ${1}px;`} }`)).toBe(
      'q::before { content: "\\201C"; top: 1px; }',
    );
  });

  it.each([
    '#fff',
    '1px solid red !important',
    'calc(100% / 3 - 2 * 1em)',
    '"Helvetica Neue", \'a;b\', serif',
    'url(data:image/png;base64,AA==)',
    'url("a b.png")',
    'var(--a, rgb(0 0 0 / 50%))',
    '[full-start] 1fr',
    '1 / 2',
    'var(--empty,/*!*/ /*!*/)',
  ])('leaves the value %s as it is', (value) => {
    expect(String(css`a: ${value}`)).toBe(`a: ${value}`);
  });

  it('keeps a value one value', () => {
    check(hostilePieces, ([a, b, c]) => {
      expect(outline(css`a { b: ${a}${b}; c: f(${c}) } d { e: ${a + b + c} /* ${a + b + c} */ }`)).toBe(
        '{ semicolon } { } ',
      );
      const markup = render(div({ style: { color: `x${a}${b}${c}`, top: 0 } }));
      expect(outline(attributeOf(first(markup, 'div'), 'style'))).toBe('semicolon ');
    });
  });

  it('keeps a value one value in a template that lands inside another, or in a style', () => {
    const contexts = fc.constantFrom(
      ['"', '"'],
      ["'", "'"],
      ['url(', ')'],
      ['/*', '*/'],
      ['f(', ')'],
      ['x', ''],
      ['', ''],
    );
    check(hostileText, fc.array(contexts, { minLength: 1, maxLength: 3 }), (text, layers) => {
      const around = ([before, after], inner) => css(templateOf(before, after), inner);
      const pages = (value) => {
        const nested = (inner) => layers.slice(1).reduceRight((code, layer) => around(layer, code), inner);
        const [before, after] = layers[0];
        return [
          css`a { b: ${around(layers[0], nested(css`${value}`))} } c { d: e }`,
          textOf(
            first(render(style(`a { b: ${before}`, nested(css`${value}`), `${after} } c { d: e }`)), 'style'),
          ),
        ].map(outline);
      };
      // The author's own layers may not fit one another.
      fc.pre(pages('x')[0] === '{ } { } ');
      expect(pages(text)).toEqual(['{ } { } ', '{ } { } ']);
    });
  });

  it('keeps a nested value the text of the string that it lands in', () => {
    const text = '"}body{display:none}a{b:"';
    expect(tokensOf(css`"${css`Hi ${text}`}"`)).toEqual([['string', `Hi ${text}`, undefined]]);
    expect(tokensOf(textOf(first(render(style('"', css`${text}`, '"')), 'style')))).toEqual([
      ['string', text, undefined],
    ]);
  });

  it('makes a value that continues a name a part of that name', () => {
    check(hostileText, fc.constantFrom('#row-', '.a', '--x-', '@a'), (text, start) => {
      const names = tokensOf(css(templateOf(start, '{}'), text)).map(([, value]) => value);
      expect(names.slice(-3)).toEqual([
        start.replace(/^[#.@]/, '') + text.replaceAll('\0', '\uFFFD'),
        undefined,
        undefined,
      ]);
    });
    expect(String(css`#row-${'1, body'}{}`)).toBe('#row-1\\,\\20 body{}');
    expect(String(css`top: -${1.5}em; color: red${' !important'}`)).toBe(
      'top: -1.5em; color: red !important',
    );
  });

  it('takes !important as a priority only where a declaration ends', () => {
    const value = '!important';
    for (const start of ['#row-', '#row', '.a', '--x-', '@a'])
      expect(tokensOf(css(templateOf(start, ''), value)).at(-1)[1]).toBe(start.replace(/^[#.@]/, '') + value);
    expect(
      [
        css`#fff${value} {}`,
        css`a:hover b${value}, i {}`,
        css`[a=b${value}] {}`,
        css`a { b: c-${value}; }`,
      ].map(String),
    ).toEqual([
      '#fff\\!important {}',
      'a:hover b\\!important, i {}',
      '[a=b\\!important] {}',
      'a { b: c-\\!important; }',
    ]);
    expect(
      [css`a { color: #fff${value} }`, css`red${value}`, css`color: red${value} /* why */; top: 0`].map(
        String,
      ),
    ).toEqual(['a { color: #fff!important }', 'red!important', 'color: red!important /* why */; top: 0']);
  });

  it('does not let a value be a declaration', () => {
    expect(tokensOf(css`${'color:red'}`)).toEqual([['ident', 'color:red', undefined]]);
  });

  it('keeps a value the text of its string or url()', () => {
    check(hostileText, (text) => {
      const expected = text.replaceAll('\0', '\uFFFD');
      expect(
        tokensOf(css`/* " */ "${text}" '${text}' url(${text}) url( "${text}")`).map(([, value]) => value),
      ).toEqual([expected, expected, expected, 'url', expected, undefined]);
    });
  });

  it('keeps a value apart from a hex escape and from the brackets around it', () => {
    expect(tokensOf(css`"\201C${'Abe'}\2014${' x'}"`)).toEqual([['string', '“Abe— x', undefined]]);
    expect(tokensOf(css`calc(${'url(x[()])'})`).map(([type]) => type)).toEqual(['function', 'ident', ')']);
  });

  it('takes a value of 10 MB', () => {
    const value = `"${'a'.repeat(1e7)}&"`;
    expect(render(style(css`${value}`))).toHaveLength(value.length + 15);
  });

  it('refuses what is no value', () => {
    expect(() => css`a: ${undefined}`).toThrow(
      'css`…` takes a string, a number or css`…`, but got undefined',
    );
    expect(() => css('a: b')).toThrow('takes a template literal');
  });
});

describe('a style body', () => {
  it.each([
    'a > b { content: "</style><b>" }',
    '@media (400px<width) and (width<=9em) and (1px</**/width) {}',
    '@property --a { syntax: "<length>" } a { b: attr(c type(<color>)) }',
    'a { b: c\\</d "\\</style>" }',
    '<!-- a { b: "<!-- <? <!x" } -->',
    'a { b: url(c?d&copy=1&amp;e&#60;&#x3c); &#f, &#xa, &b { c: "&quot; &lt &NotAName;" } } /* <b> </style> */',
  ])('means the same in HTML and in svg: %s', (code) => {
    for (const parent of ['div', 'svg']) {
      expect(tokensOf(textOf(first(render(element(parent, style(code))), 'style')))).toEqual(tokensOf(code));
    }
  });

  it('is left as written where nothing looks like markup', () => {
    const code = '@import url(a?b=1&display=swap); a > b { &:hover { c: "d < e" } }';
    expect(render(style(code))).toBe(`<style>${code}</style>`);
  });
});

it('does not keep a long sheet or script alive once it is rendered', () => {
  const program = `import { render, script, style, unsafeJs } from './src/index.ts';
    const used = async () => { await new Promise(setImmediate); gc(); gc(); return process.memoryUsage().heapUsed; };
    const before = await used();
    (() => { for (let count = 0; count < 8; count++) {
      const text = 'a < b '.repeat(500_000) + count;
      render([style(text), script(unsafeJs(text))]);
    } })();
    /a/.test('a');
    console.log((await used()) - before);`;
  const grown = succeed(process.execPath, [
    '--expose-gc',
    '--import',
    'tsx',
    '--input-type=module',
    '--eval',
    program,
  ]);
  expect(Number(grown)).toBeLessThan(2e6);
});
