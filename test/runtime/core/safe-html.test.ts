import assert from 'node:assert';
import { inspect } from 'node:util';
import { a, b, div, isSafeHtml, js, render, script, unsafeUrl } from 'tagwright';
import { toTree } from 'tagwright/tree';
import { describe, expect, it } from 'vitest';

describe('SafeHtml', () => {
  const value = b('x');

  it('gives its markup as a string and as JSON', () => {
    expect([String(value), `${value}`, JSON.stringify({ value })]).toEqual([
      '<b>x</b>',
      '<b>x</b>',
      '{"value":"<b>x</b>"}',
    ]);
    expect([value, '<b>x</b>', null, {}, js`x`].map(isSafeHtml)).toEqual([true, false, false, false, false]);
  });

  it('shows its markup to consoles and to assertions', () => {
    expect(inspect(value)).toContain('<b>x</b>');
    expect(value).toEqual(b('x'));
    expect(value).not.toEqual(b('y'));
  });

  it.each([
    ['flat values', () => b('a'), () => b('b')],
    ['functions', () => b(() => 'a'), () => b(() => 'b')],
    ['promises', () => b(Promise.resolve('a')), () => b(Promise.resolve('b'))],
    ['what stands around one function', () => b('a', String), () => b('b', String)],
    ['scripts', () => script(() => js`a`), () => script(() => js`b`)],
    ['trees', () => toTree(b('a')), () => toTree(b('b'))],
    ['code', () => js`a`, () => js`b`],
  ])('lets assertions tell %s apart', (_, one, other) => {
    expect(one()).not.toEqual(other());
    expect({ view: one() }).not.toMatchObject({ view: other() });
    assert.notDeepEqual(one(), other());
    assert.notDeepStrictEqual(one(), other());
  });

  it('equals a value with the same markup and the same functions', () => {
    expect({ view: b('a', String) }).toMatchObject({ view: b('a', String) });
    assert.deepStrictEqual(b('a', String), b('a', String));
  });

  it('cannot be changed', () => {
    const target = b('x');
    Object.assign(target, { markup: '<i>', html: '<i>', '<markup>': '<i>' });
    expect(Reflect.set(target, Symbol.for('tagwright.content'), '<i>')).toBe(false);
    target.concat('more');
    expect(render(target)).toBe('<b>x</b>');
  });

  describe.each([
    ['JSON', (original) => JSON.parse(JSON.stringify(original))],
    ['a spread', (original) => ({ ...original })],
    ['structuredClone', structuredClone],
  ])('after %s', (_, copy) => {
    const attempt = (build) => {
      try {
        return render(build());
      } catch (error) {
        return error.name;
      }
    };

    it('is no longer trusted', () => {
      expect(isSafeHtml(copy(value))).toBe(false);
      expect(attempt(() => div('a', copy(value)))).toMatch(
        /^(TypeError|<div>a&lt;b&gt;x&lt;\/b&gt;<\/div>)$/,
      );
      expect(attempt(() => div(copy(value)))).not.toContain('<b>');
      expect(attempt(() => script({}, copy(js`f()`)))).toBe('TypeError');
      expect(attempt(() => a({ href: copy(unsafeUrl('javascript:f()')) }))).not.toContain('javascript');
    });
  });

  it('cannot be forged with the key from the types', () => {
    expect(() => div('a', { '~tagwright': {}, toString: () => '<b>' })).toThrow(TypeError);
  });
});
