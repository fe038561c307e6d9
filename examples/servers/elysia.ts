import { Elysia } from 'elysia';
import { isSafeHtml, toResponse } from 'tagwright';
import { errorPage, newsPage } from './pages.js';

export const app = new Elysia()
  // Without this, Elysia sends a view as plain text.
  .mapResponse(({ responseValue }) => (isSafeHtml(responseValue) ? toResponse(responseValue) : undefined))
  .get('/', () => newsPage())
  .get('/gone', ({ set }) => {
    set.status = 410;
    return errorPage('Gone');
  });
