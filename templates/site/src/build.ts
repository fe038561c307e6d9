// Writes the site into dist/, in place of what was there.

import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assertValid } from 'tagwright/check';
import { siteFiles } from './files.js';
import { naming } from './posts.js';

// All is made and checked first, so that a mistake leaves the last build as it is.
const files = [...siteFiles('.')].map(([path, make]) => {
  const content = make();
  if (path.endsWith('.html')) naming(path, () => assertValid(String(content), { accessibility: true }));
  return { file: join('dist', path), content };
});

rmSync('dist', { recursive: true, force: true });
for (const { file, content } of files) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
if (existsSync('public')) cpSync('public', 'dist', { recursive: true });
console.log(`Wrote ${files.length} files to dist/, and copied public/`);
