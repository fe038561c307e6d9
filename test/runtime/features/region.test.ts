import * as h from 'tagwright';
import { describe, expect, it, vi } from 'vitest';
import { endless, gate, idle, streamOf, WAITING_RENDERERS } from '../../support/renderers.js';

const { div, ErrorBoundary, only, p, region, render, Suspense, withId, withSettings } = h;
const error = new Error('secret');
const fail = () => {
  throw error;
};
const context = h.createContext('none');
const a = region('a', p('a'));

describe('only', () => {
  it('gives regions in the order of the page, which shows no trace of them', () => {
    const page = div(() => region('b', 'b'), a, region('c', 'c'));
    expect([render(page), render(only('a', page)), render(only(['a', 'b'], page))]).toEqual([
      '<div>b<p>a</p>c</div>',
      '<p>a</p>',
      'b<p>a</p>',
    ]);
  });

  it.each([
    ['a document', h.skeleton({ title: 'a' }, () => a)],
    ['a boundary', ErrorBoundary({ fallback: region('a') }, () => a)],
    ['Suspense', Suspense({ fallback: region('a') }, a)],
    ['once', h.once('k', a)],
    ['withId', withId(() => a)],
    ['a join', h.join(['x', a], ',')],
    ['gathered content', h.noscript(a)],
    ['an element whose attribute reads a context', div({ title: context.use(String) }, a)],
    ['another region', region('b', () => a)],
  ])('finds a region in %s', (_, page) => expect(render(only('a', page))).toBe('<p>a</p>'));

  it('keeps the context, settings and boundaries around a region', () => {
    const onError = vi.fn();
    const inner = () =>
      div(
        context.provide(
          'inner',
          region(
            'a',
            context.use(String),
            withId(() => ''),
          ),
          region('b', fail),
        ),
      );
    const page = withSettings(
      { onError },
      context.provide('outer', ErrorBoundary({ fallback: context.use(String) }, inner)),
    );
    expect([render(only('a', page)), render(only('b', page))]).toEqual(['inner', 'outer']);
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it('gives a region inside another that is wanted once, and runs it once', () => {
    const child = vi.fn(() => a);
    expect(render(only(['a', 'b'], region('b', 'b', child)))).toBe('b<p>a</p>');
    expect(child).toHaveBeenCalledOnce();
  });

  it('opens nothing that it does not need', () => {
    const unneeded = vi.fn();
    expect(render(only('a', div(unneeded, gate().promise, a)))).toBe('<p>a</p>');
    expect(
      render(
        only(
          'a',
          div(() => a, unneeded),
        ),
      ),
    ).toBe('<p>a</p>');
    expect(unneeded).not.toHaveBeenCalled();
  });

  it.each([
    ['x', div(a, () => region('b')), 'only() found no region "x". The regions are: a, b'],
    ['x', p(), 'The page has none'],
    [['b', 'x'], region('b', () => a), 'only() found no region "x". The regions are: b, a'],
    ['a', div(a, a), 'only() met the region "a" twice'],
    ['a', region('a', () => a), 'only() met the region "a" twice'],
    ['a', div(fail, () => a), 'secret'],
    ['a', Promise.resolve(a), 'needs renderAsync'],
  ])('throws for %j in page %#', (names, page, message) =>
    expect(() => render(only(names, page))).toThrow(message),
  );
});

describe.each(Object.entries(WAITING_RENDERERS))('in %s, only', (_, renderer) => {
  it('waits for a promise that holds the region, but for no other, and closes what it does not read', async () => {
    const rows = endless(String);
    const page = div(gate().promise, rows, () => idle().then(() => region('a', async () => 'a')));
    expect(await renderer(only('a', page))).toBe('a');
    expect([rows.pulled, rows.closed]).toEqual([0, true]);
  });

  it('reads an iterable up to the region', async () => {
    const rows = endless((index) => region(`row-${index}`, index));
    expect(await renderer(only('row-3', [streamOf('x'), rows]))).toBe('3');
    expect([rows.pulled, rows.closed]).toEqual([4, true]);
  });

  it('is not failed by a boundary beside the region', async () => {
    const onError = vi.fn();
    const page = withSettings(
      { onError },
      ErrorBoundary({ fallback: '' }, async () => fail()),
      () => idle().then(() => a),
    );
    expect(await renderer(only('a', page))).toBe('<p>a</p>');
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it('throws for an unknown name once all is open', () =>
    expect(renderer(only('x', [async () => a, streamOf(region('b'))]))).rejects.toThrow(
      'The regions are: a, b',
    ));
});

describe.each(Object.entries(WAITING_RENDERERS))('in %s, only, where a boundary fails,', (_, renderer) => {
  const sorry = region('a', 'sorry');
  const guarded = (fallback, child) => ErrorBoundary({ fallback }, child);
  const quiet = (...page) => withSettings({ onError() {} }, page);

  it.each([
    ['inside the region', guarded(sorry, () => region('a', async () => fail()))],
    ['before it gives the region', guarded(sorry, fail)],
    ['while the region is awaited', guarded(sorry, () => idle().then(fail))],
    ['and so does its fallback', guarded(sorry, () => guarded(async () => fail(), fail))],
    ['twice', guarded(sorry, () => [fail, fail])],
    ['beside an endless iterable', [endless(String), guarded(() => async () => sorry, fail)]],
  ])('%s, gives the region of the fallback', async (_, page) =>
    expect(await renderer(only('a', quiet(page)))).toBe('sorry'),
  );

  it('lets the fallback repeat a name that the child has given', async () => {
    const page = guarded([sorry, region('b', 'b')], () => [a, fail]);
    expect(await renderer(only(['a', 'b'], quiet(page)))).toBe('<p>a</p>b');
  });

  it('names that as the cause of a missing region', () =>
    expect(renderer(only('a', quiet(guarded('', async () => fail()))))).rejects.toMatchObject({
      message: expect.stringContaining('a boundary has failed'),
      cause: error,
    }));
});

describe.each(Object.entries(WAITING_RENDERERS))('in %s, only', (_, renderer) => {
  const after = (turns, child) => async () => {
    for (let turn = 0; turn < turns; turn++) await idle();
    return child;
  };
  const quiet = (...page) => withSettings({ onError() {} }, page);

  it.each([
    [1, 4],
    [4, 1],
  ])('gives the same for delays of %i and %i', async (one, other) => {
    const reject = () => Promise.reject(new Error('other'));
    expect(await renderer(only('a', quiet(after(one, fail), after(other, a))))).toBe('<p>a</p>');
    await expect(renderer(only('a', [after(one, fail), after(other, reject)]))).rejects.toBe(error);
    const twice = region(
      'b',
      ErrorBoundary({ fallback: '' }, () => [() => a, after(one, fail)]),
      after(other, a),
    );
    expect(await renderer(only(['a', 'b'], quiet(twice)))).toBe('<p>a</p>');
  });

  it('reports a failure beside the region that it has met', async () => {
    const onError = vi.fn();
    await renderer(only('a', withSettings({ onError }, after(1, fail), after(3, a))));
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it.each([
    ['the fallback of Suspense', (rows) => Suspense({ fallback: p(rows) }, a)],
    ['the fallback of a boundary around the region', (rows) => ErrorBoundary({ fallback: p(rows) }, () => a)],
    ['the fallback of a boundary beside it', (rows) => [ErrorBoundary({ fallback: p(rows) }, p), a]],
    ['a region, when the search for another fails', (rows) => [region('a', rows), fail], ['a', 'x']],
    ['a region that is met twice', (rows) => [a, () => [region('a'), rows]], ['a', 'x']],
    ['what comes too late', (rows) => [after(1, a), after(2, rows)]],
  ])('closes a source in %s', async (_, pageOf, names = 'a') => {
    const rows = endless(String);
    await renderer(only(names, pageOf(rows))).catch(String);
    await after(3)();
    expect([rows.pulled, rows.closed]).toEqual([0, true]);
  });
});
