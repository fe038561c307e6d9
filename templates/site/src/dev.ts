// Answers a request under `npm run dev`, with the file that a build would write.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import { h1, render, skeleton } from 'tagwright';
import { siteFiles } from './files.js';

/** Vite's script reloads the page and shows errors. */
const withVite = (page: string): string =>
  page.replace('</head>', '<script type="module" src="/@vite/client"></script></head>');

const notFound = (): string => render(skeleton({ title: 'Not found' }, h1('There is no such page')));

export function answer(request: IncomingMessage, response: ServerResponse): void {
  const { pathname } = new URL(`http://localhost${request.url}`);
  const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
  const files = siteFiles('.');
  if (files.has(`${path}/index.html`)) {
    response.writeHead(302, { Location: `${pathname}/` }).end();
    return;
  }
  const make = files.get(path);
  const content = (make ?? notFound)();
  const type = make ? (lookup(path) ?? 'application/octet-stream') : 'text/html';
  response.statusCode = make ? 200 : 404;
  response.setHeader('Content-Type', type);
  response.end(type === 'text/html' ? withVite(String(content)) : content);
}
