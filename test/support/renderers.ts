import { preRender, render, renderAsync, renderToStream, toResponse } from 'tagwright';
import { send } from 'tagwright/node';
import { serve } from './server.js';

async function viaSend(child) {
  let sent = null;
  const address = await serve((_, response) => {
    sent = send(response, child);
    sent.catch(() => response.end());
  });
  const body = await fetch(address)
    .then((response) => response.text())
    .catch(() => null);
  await sent;
  return body;
}

/** Each gives a promise of the markup. */
export const WAITING_RENDERERS = {
  renderAsync,
  renderToStream: (child) => new Response(renderToStream(child)).text(),
  toResponse: async (child) => toResponse(child).text(),
  send: viaSend,
};

export const SYNCHRONOUS_RENDERERS = {
  render: async (child) => render(child),
  preRender: async (child) => String(preRender(child)),
};

/** A promise that the test settles. */
export function gate() {
  const controls = {};
  const promise = new Promise((open, fail) => Object.assign(controls, { open, fail }));
  return { promise, ...controls };
}

/** Lets everything run that is not waiting for a gate. */
export const idle = () => new Promise((resolve) => setImmediate(resolve));

export async function* streamOf(...items) {
  yield* items;
}

/** An endless async iterable that records how it is used. */
export function endless(item) {
  const source = { pulled: 0, closed: false };
  const iterator = {
    next: async () => ({ done: false, value: item(source.pulled++) }),
    return: async () => ({ done: Object.assign(source, { closed: true }) }),
  };
  return Object.assign(source, { [Symbol.asyncIterator]: () => iterator });
}
