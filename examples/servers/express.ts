import express, { type ErrorRequestHandler } from 'express';
import { withSettings } from 'tagwright';
import { send } from 'tagwright/node';
import { errorPage, newsPage } from './pages.js';

const onError: ErrorRequestHandler = async (error, _request, response, _next) => {
  console.error(error);
  if (!response.headersSent) await send(response.status(500).type('html'), errorPage('Something went wrong'));
};

// Express 5 passes a rejection on to `onError`, so each handler returns its promise.
export const server = express()
  .get('/', (_request, response) => send(response, withSettings({ waitForShell: true }, newsPage())))
  .use((_request, response) => send(response.status(404), errorPage('Not found')))
  .use(onError)
  .listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
