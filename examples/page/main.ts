import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { render } from 'tagwright';
import { shop } from './data.js';
import { shopPage } from './page.js';

const file = resolve('out/example.html');
mkdirSync('out', { recursive: true });
writeFileSync(file, render(shopPage(shop)));
console.log(`Wrote ${file}`);
