import { type Child, renderAsync } from 'tagwright';

/** Every line gets its own `data:`, so that a line break in a user's text cannot start a field or an event. */
async function event(view: Child): Promise<string> {
  const lines = (await renderAsync(view)).split(/\r\n|\r|\n/);
  return `${lines.map((line) => `data: ${line}\n`).join('')}\n`;
}

export function eventStream(views: AsyncIterable<Child>): Response {
  const iterator = views[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(new TextEncoder().encode(await event(value)));
    },
    cancel: async () => void (await iterator.return?.()),
  });
  return new Response(body, {
    headers: { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-cache' },
  });
}
