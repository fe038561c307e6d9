import fastify from 'fastify';
import { toResponse } from 'tagwright';
import { errorPage, newsPage } from './pages.js';

const app = fastify();
app.get('/', async () => toResponse(newsPage()));
app.setNotFoundHandler(async () => toResponse(errorPage('Not found'), { status: 404 }));
app.setErrorHandler(async (error) => {
  console.error(error);
  return toResponse(errorPage('Something went wrong'), { status: 500 });
});

await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' });
export const { server } = app;
