import { input, label, render, renderAsync, withId, withSettings } from 'tagwright';
import { describe, expect, it } from 'vitest';
import { idle, streamOf } from '../../support/renderers.js';

const id = withId((value) => `${value} `);

describe('withId', () => {
  it('gives one id to its child, by position', () => {
    const field = withId((value) => label({ for: value }, input({ id: value })));
    expect(render(withSettings({ idPrefix: 'a' }, field, field))).toBe(
      '<label for="a-0"><input id="a-0"></label><label for="a-1"><input id="a-1"></label>',
    );
  });

  it('gives ids that fit a selector, and differ between renders', () => {
    const ids = Array.from({ length: 200 }, () => render(id));
    expect(new Set(ids).size).toBe(200);
    expect(ids.filter((each) => !/^[a-z][\w-]+ $/.test(each))).toEqual([]);
  });

  it('gives short and unique ids at any depth', async () => {
    const chain = (depth) => depth > 0 && [id, async () => chain(depth - 1), id];
    const ids = (
      await renderAsync([
        chain(1000),
        streamOf(
          id,
          idle().then(() => chain(30)),
          id,
        ),
      ])
    )
      .trim()
      .split(' ');
    expect(new Set(ids).size).toBe(2062);
    expect(Math.max(...ids.map(({ length }) => length))).toBeLessThan(56);
  });
});
