// Times the whole `tagwright convert` command on the example mock-up, with its rows repeated up to each size.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { median } from './measure.js';

const PROGRAM = fileURLToPath(new URL('../dist/src/tools/cli/main.js', import.meta.url));
const PAGE = readFileSync(new URL('../examples/mock-up/orders.html', import.meta.url), 'utf8');

console.log('| input | time |\n|---|---|');
for (const megabytes of [0, 0.5, 5]) {
  const input = PAGE.replace(/(?<=<tbody>).*(?=<\/tbody>)/s, (rows) =>
    rows.repeat((megabytes * 1e6) / rows.length + 1),
  );
  const times = [0, 1, 2].map(() => {
    const started = performance.now();
    execFileSync(process.execPath, [PROGRAM, 'convert'], { input, maxBuffer: 2 ** 28 });
    return (performance.now() - started) / 1000;
  });
  console.log(`| ${(input.length / 1e6).toFixed(3)} MB | ${median(times).toFixed(2)} s |`);
}
