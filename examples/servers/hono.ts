import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { toResponse } from 'tagwright';
import { errorPage, newsPage } from './pages.js';

const app = new Hono();
app.get('/', () => toResponse(newsPage()));
app.notFound(() => toResponse(errorPage('Not found'), { status: 404 }));
app.onError((error) => {
  console.error(error);
  return toResponse(errorPage('Something went wrong'), { status: 500 });
});

export const server = serve({
  fetch: app.fetch,
  port: Number(process.env.PORT ?? 3000),
  hostname: '127.0.0.1',
});
