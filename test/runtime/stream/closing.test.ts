// However a render ends early, each source that the page holds is closed.

import { Readable } from 'node:stream';
import * as h from 'tagwright';
import { send } from 'tagwright/node';
import * as x from 'tagwright/xhtml';
import { describe, expect, it } from 'vitest';
import { gate, idle, streamOf } from '../../support/renderers.js';

const error = new Error('stop');
const fail = () => {
  throw error;
};
const never = () => gate().promise;
const newStream = () => new Readable({ read() {} });

const HOLDERS = {
  'a child': (stream) => stream,
  'an element': (stream) => h.div(h.p([stream])),
  'a set': (stream) => new Set([stream]),
  'a promise': (stream) => Promise.resolve([h.p(stream)]),
  'a provider': (stream) => h.createContext(0).provide(1, stream),
  'a script': (stream) => h.script(stream),
  'a noscript': (stream) => h.noscript(stream),
  'an attribute': (stream) => h.iframe({ srcdoc: h.p(stream) }),
  'an element whose attribute waits': (stream) => h.element('div', { title: h.concat(never()) }, stream),
  'a join whose separator waits': (stream) => h.join([stream, 'a'], never()),
  'XML text': (stream) => x.p(stream),
  'HTML in XML': (stream) => x.div(h.p(stream)),
};

const rejects = (promise) => expect(promise).rejects.toBe(error);
const ENDINGS = {
  'an earlier function fails': (child) => rejects(h.renderAsync(h.div(fail, child))),
  'a later function fails': (child) => rejects(h.renderAsync([child, fail])),
  'a function fails in what a promise gave': (child) => rejects(h.renderAsync(async () => [fail, child])),
  'a function fails in an item': (child) => rejects(h.renderAsync(streamOf([fail, child]))),
  'a sibling is refused': (child) => expect(h.renderAsync(() => [{}, child])).rejects.toThrow('an object'),
  'a promise is rejected': (child) => rejects(h.renderAsync([child, Promise.reject(error)])),
  'the signal was aborted before': (child) =>
    rejects(h.renderAsync(child, { signal: AbortSignal.abort(error) })),
  'the stream is cancelled': (child) => h.renderToStream(child).cancel(),
  'it comes after the end': (child) => h.renderToStream(idle().then(() => child)).cancel(),
  'toResponse throws': (child) => expect(() => h.toResponse([fail, child])).toThrow(error),
  'the headers are invalid': (child) =>
    expect(() => h.toResponse(child, { headers: { ' ': '' } })).toThrow(TypeError),
  'the status has no body': (child) => expect(h.toResponse([fail, child], { status: 304 }).body).toBeNull(),
  'the client has left': (child) => send({ setHeader() {}, destroyed: true }, child),
};

describe.each(Object.entries(ENDINGS))('if %s', (_, end) => {
  it.each(Object.entries(HOLDERS))('a stream in %s is closed', async (_, hold) => {
    const stream = newStream();
    await end(hold(stream));
    await idle();
    await idle();
    expect(stream.destroyed).toBe(true);
  });
});

it('a failing render leaves alone the stream that another is reading', async () => {
  const stream = newStream();
  const reading = h.renderAsync(stream.setEncoding('utf8'));
  await rejects(h.renderAsync([fail, stream]));
  stream.push('a');
  stream.push(null);
  expect(await reading).toBe('a');
});
