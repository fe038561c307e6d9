import { toResponse } from 'tagwright';
import { errorPage, newsPage } from './pages.js';

export default {
  fetch(request: Request): Response {
    const isFound = new URL(request.url).pathname === '/';
    return isFound ? toResponse(newsPage()) : toResponse(errorPage('Not found'), { status: 404 });
  },
};
