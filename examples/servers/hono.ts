import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { respond, settings } from 'tagwright/hono';
import { errorPage, newsPage } from './pages.js';

const app = new Hono();
app.use(settings({ waitForShell: true }));
app.get('/', (c) => {
  c.header('Cache-Control', 'no-cache');
  return respond(c, newsPage());
});
app.notFound((c) => respond(c, errorPage('Not found'), 404));
app.onError((error, c) => {
  if (error instanceof HTTPException) return error.getResponse();
  console.error(error);
  return respond(c, errorPage('Something went wrong'), 500);
});

export const server = serve({
  fetch: app.fetch,
  port: Number(process.env.PORT ?? 3000),
  hostname: '127.0.0.1',
});
