import fc from 'fast-check';
import { classNames, createContext, div, js, render } from 'tagwright';
import { twMerge } from 'tailwind-merge';
import { describe, expect, it } from 'vitest';
import { attributeOf, check, first, hostileText, normalised } from '../../support/dom.js';

const { value: classValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    hostileText,
    fc.constantFrom(false, true, null, undefined, '', 0, Number.NaN, 7),
    fc.dictionary(hostileText, fc.constantFrom(true, false, 0, 1, '', 'a', null), { maxKeys: 3 }),
    fc.array(tie('value'), { maxLength: 4 }),
  ),
}));

const written = (value) => attributeOf(first(render(div({ class: value })), 'div'), 'class') ?? '';

describe('classNames', () => {
  it.each([
    [[], ''],
    [[false, null, undefined, 0, '', [], { a: false }], ''],
    [['a', ['b', [{ c: true, d: 0 }]], 'a'], 'a b c a'],
    [[new Set(['a', 'b'])], 'a b'],
    [['[&>p]:before:content-["<"]'], '[&>p]:before:content-["<"]'],
  ])('of %j is %j', (values, text) => expect(classNames(...values)).toBe(text));

  it('gives what a parser reads in class, and can be put back there', () => {
    check(fc.array(classValue, { maxLength: 4 }), (values) => {
      expect(normalised(classNames(...values))).toBe(written(values));
      expect(written(classNames(...values))).toBe(written(values));
    });
  });

  it.each([
    ['a function', () => 'a'],
    ['a Promise', Promise.resolve('a')],
    ['a Date', new Date(0)],
    ['a symbol', Symbol('a')],
    ['SafeHtml', div()],
    ['SafeJs', js`a`],
  ])('refuses %s', (kind, value) => {
    expect(() => classNames('a', [value])).toThrow(
      `classNames() takes strings, arrays and { name: condition } objects, but got ${kind}`,
    );
  });

  it('refuses an array that contains itself', () => {
    const names = ['a'];
    names.push(names);
    expect(() => classNames(names)).toThrow('classNames() got an array that contains itself');
  });
});

describe('classNames and a context', () => {
  const theme = createContext('px-8');
  const padding = theme.use((name) => name);
  const Button = (props) => <button type="button" class={twMerge('px-4', classNames(props.class))} />;
  const CURE = /^classNames\(\) got .* a context's use\(\)\. Make the whole element inside use\(\)/;

  it('never gives the fallback, during a render or outside one', () => {
    expect(() => classNames(padding)).toThrow(CURE);
    expect(() => classNames('a', [[padding]])).toThrow(CURE);
    expect(() => render(theme.provide('px-2', () => <Button class={padding} />))).toThrow(CURE);
  });

  it('gives the provided class inside use', () => {
    const button = theme.use((name) => <Button class={name} />);
    expect(render(theme.provide('px-2', button))).toBe('<button type="button" class="px-2"></button>');
  });
});
