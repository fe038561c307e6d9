import { createServer } from 'node:http';
import { send } from 'tagwright/node';
import { errorPage, newsPage } from './pages.js';

export const server = createServer(async (request, response) => {
  try {
    const found = request.url === '/';
    response.statusCode = found ? 200 : 404;
    await send(response, found ? newsPage() : errorPage('Not found'));
  } catch (error) {
    console.error(error);
    if (response.headersSent) return;
    response.statusCode = 500;
    await send(response, errorPage('Something went wrong'));
  }
}).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
