// Writes the site into dist/, in place of what was there.

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { siteFiles } from './files.js';

const files = siteFiles('posts');
rmSync('dist', { recursive: true, force: true });
for (const [path, text] of files) {
  const file = join('dist', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
console.log(`Wrote ${files.size} files to dist/`);
