import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { div, js, json, noscript, render, script, unsafeJs } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, textOf } from '../../support/dom.js';

const evaluate = (code) => new Function(`return ${code}`)();

/** Calls `js` as the template `code` would, with `value` at `§`. */
function template(code, value) {
  const parts = code.split('§');
  return js(Object.defineProperty([...parts], 'raw', { value: parts }), value);
}

describe('js', () => {
  it('reads its template raw', () => {
    expect(String(js`/\d+/.test("\n\\") + \`\${a}\``)).toBe('/\\d+/.test("\\n\\\\") + `${a}`');
  });

  it('writes values as literals', () => {
    expect(String(js`f(${'</a>&'}, 1-${-1}, ${null}, ${[true, { a: new Date(0) }]})`)).toBe(
      'f("\\u003c\\/a\\u003e\\u0026", 1-(-1), null, [true,{"a":"1970-01-01T00:00:00.000Z"}])',
    );
  });

  it('gives any JSON value back', () => {
    check(fc.jsonValue(), (value) => {
      for (const code of [js`${value}`, js`${json(value)}`])
        expect(JSON.stringify(evaluate(code))).toBe(JSON.stringify(value));
      expect(JSON.stringify(JSON.parse(String(json(value))))).toBe(JSON.stringify(value));
    });
  });

  it('keeps __proto__ an own key', () => {
    const data = JSON.parse('{ "__proto__": { "admin": true }, "a": ",\\"__proto__\\":" }');
    for (const code of [js`${data}`, js`${json(data)}`])
      expect(Object.entries(evaluate(code))).toEqual(Object.entries(data));
  });

  it('keeps it so as a key, among the pieces of a script and in an attribute', () => {
    const data = JSON.parse('{ "__proto__": 1 }');
    const pieces = textOf(first(render(script(js`(`, json(data), js`)`)), 'script'));
    const attribute = attributeOf(first(render(div({ 'x-data': json(data) })), 'div'), 'x-data');
    for (const code of [js`{ ${'__proto__'}: 1 }`, pieces, attribute])
      expect(Object.keys(evaluate(code))).toEqual(['__proto__']);
  });

  it('brackets a literal that would be misread', () => {
    expect(evaluate(js`[${5}.toFixed(1), (() => ${{ a: 1 }})()]`)).toEqual(['5.0', { a: 1 }]);
  });

  it('takes SafeJs as code, and ends its line comment', () => {
    expect(evaluate(js`${js`1 + ${2} // sum`} + ${unsafeJs('4')}`)).toBe(7);
    expect(runInNewContext(textOf(first(render(script(js`1 // one`, js`+ 1`)), 'script')))).toBe(2);
  });

  it.each([
    ['f("§")', 'string'],
    ["f('a\\'§')", 'string'],
    ['f(`a ${b} §`)', 'template literal'],
    ['f(`${"§"}`)', 'string'],
    ['// §', 'line comment'],
    ['<!-- §', 'line comment'],
    ['a\n --> §', 'line comment'],
    ['/* \n § */', 'comment'],
    ['a = /[/]§/', 'regular expression'],
    ['a = b / 2; c = "/§"', 'string'],
    ['if (a) /"/.test("§")', 'string'],
    ['a.return / 2 + "/§"', 'string'],
    ['a++ / 2 + "/§"', 'string'],
    ['f(a) / 2 + "/§"', 'string'],
    ['a = 1./2 + "/§"', 'string'],
    ['a = function () {} / 2 + "/§"', 'string'],
    ['switch (a) { case 1: {} /"/.test("§") }', 'string'],
    ['a = {} / 2 + "/§"', 'string'],
    ['export default /"/.test("§")', 'string'],
    ['export default /§/', 'regular expression'],
    ['class A extends /"/.constructor { a = "§" }', 'string'],
    ['for (;;) { break\n/§/ }', 'regular expression'],
    ['++/§/.lastIndex', 'regular expression'],
  ])('refuses a value in %j', (code, position) => {
    for (const value of ['x', js`x`])
      expect(() => template(code, value)).toThrow(`inside a JavaScript ${position}.`);
  });

  it.each([
    'f("a", \'"\', §)',
    'f(`a ${§} b`)',
    'f(`${{ a: `b` }.a}`, §)',
    "// it's\n§",
    "/* it's */ §",
    'a.replace(/["\'/]/g, §)',
    'a / §',
    'a[0] / §',
    'f(a) / §',
    'return /"/.test(§)',
    'f("//", §)',
    'while (i --> §) {}',
    'if (a) {} /b/.test(§)',
    '1./2 + §',
    'a.default / §',
    'export default /"/.test(§)',
  ])('takes a value in %j', (code) => {
    expect(String(template(code, 1))).toBe(code.replace('§', '1'));
  });

  it('refuses data after a piece that leaves a string open', () => {
    expect(() => js`${js`"`}${'x'}"`).toThrow('inside a JavaScript string');
    expect(() => script(js`a = "`, json('x'), js`"`)).toThrow(
      '<script> got a value inside a JavaScript string',
    );
  });

  it('takes data 1,000 deep, and refuses clearly what is too deep', () => {
    const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
    expect(String(json(nested(1000)))).toHaveLength(2000);
    expect(() => json(nested(10_000))).toThrow('json() got data nested more than 1000 deep');
  });

  it('is only a template tag', () => {
    for (const fake of ['f()', ['f()'], Object.assign(['f()'], { raw: ['f()'] })])
      expect(() => js(fake)).toThrow('takes a template literal');
  });
});

describe('data that JSON would lose', () => {
  it.each([
    [undefined],
    [Number.NaN],
    [1n],
    [Symbol()],
    [() => 1],
    [new Map()],
    [new Set()],
    [/a/],
    [Promise.resolve()],
    [[js`f()`]],
  ])('is refused: %#', (value) => {
    expect(() => json(value)).toThrow(/^json\(\) takes/);
    expect(() => js`${value}`).toThrow(/^js`…` takes/);
  });

  it('includes a value that contains itself, but not one that comes twice', () => {
    const shared = { a: [] };
    expect(String(json([shared, shared]))).toBe('[{"a":[]},{"a":[]}]');
    shared.a.push(shared);
    expect(() => json(shared)).toThrow('json() got a value that contains itself');
  });
});

describe('a script body', () => {
  it('keeps the meaning of code that looks like its end', () => {
    const code = js`const script = 2; ["<!--", 1<script >0, /<\/script>/.test("</script>"), "</SCRIPT ", "</noscript>"].join()`;
    expect(runInNewContext(textOf(first(render(script(code)), 'script')))).toBe(
      '<!--,true,true,</SCRIPT ,</noscript>',
    );
    expect(textOf(first(render(noscript(script(code))), 'noscript'))).toMatch(/<\/script>$/);
  });

  it('of another type is never rewritten', () => {
    const block = (text) => render(script({ type: 'text/template' }, unsafeJs(text)));
    expect(block('<iframe></iframe>')).toBe('<script type="text/template"><iframe></iframe></script>');
    for (const text of ['</script>', '<!-- <script>']) expect(() => block(text)).toThrow('has no escapes');
  });

  it('may hold a string of 10 MB', () => {
    expect(render(script(json('a'.repeat(1e7)), js`;`))).toHaveLength(1e7 + 20);
  });

  it('is otherwise left as written', () => {
    expect(render(script(js`if (a < b && c) x = "<div></div>"`))).toBe(
      '<script>if (a < b && c) x = "<div></div>"</script>',
    );
  });
});
