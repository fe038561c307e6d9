import { createServer } from 'node:http';
import { withSettings } from 'tagwright';
import { send } from 'tagwright/node';
import { errorPage, newsPage } from './pages.js';

export const server = createServer(async (request, response) => {
  try {
    const found = request.url === '/';
    response.statusCode = found ? 200 : 404;
    const page = found ? newsPage() : errorPage('Not found');
    await send(response, withSettings({ waitForShell: true }, page));
  } catch (error) {
    console.error(error);
    if (response.headersSent) return;
    response.statusCode = 500;
    await send(response, errorPage('Something went wrong'));
  }
}).listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
