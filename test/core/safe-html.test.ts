import { inspect } from 'node:util';
import { a, b, div, isSafeHtml, js, render, script, unsafeUrl } from 'tagwright';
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

  it('cannot be changed', () => {
    const target = b('x');
    Object.assign(target, { markup: '<i>', html: '<i>' });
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
