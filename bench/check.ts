// The checker's benchmarks. Without arguments it runs both. `source [FOLDER]` runs the one on source, and names of files run the one on pages.

import { benchPages } from './check-pages.js';
import { benchSource } from './check-source.js';

const args = process.argv.slice(2);
if (args[0] !== 'source') benchPages(args);
if (args[0] === 'source' || args.length === 0) benchSource(args[1]);
