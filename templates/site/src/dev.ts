// Builds the site and serves it. `tsx watch` runs this again when a file changes.

import { createServer } from 'node:http';
import sirv from 'sirv';
import './build.js';

const port = Number(process.env.PORT ?? 3000);
createServer(sirv('dist', { dev: true })).listen(port, 'localhost', () =>
  console.log(`Listening on http://localhost:${port}`),
);
