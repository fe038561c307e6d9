import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, printTable, withSpread } from '../measure.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ROUNDS = 31;

const PAIRS = [
  ['tagwright', 'hono/jsx'],
  ['tagwright/jsx-runtime', 'hono/jsx'],
  ['tagwright/check', 'parse5'],
] as const;

/** The milliseconds of CPU time that a new process spends on the import. */
function timeToImport(name: string): number {
  const code = `const before = process.cpuUsage(); await import('${name}');
    const { user, system } = process.cpuUsage(before); console.log((user + system) / 1000)`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', code], { cwd: ROOT }));
}

export function measureImport(): void {
  const rows = PAIRS.map(([ours, peer]) => {
    const rounds = Array.from({ length: ROUNDS }, () => [timeToImport(ours), timeToImport(peer)] as const);
    const time = (side: 0 | 1): string => `${median(rounds.map((round) => round[side])).toFixed(0)} ms`;
    return [`\`${ours}\``, time(0), `\`${peer}\``, time(1), withSpread(rounds.map(([a, b]) => a / b))];
  });
  printTable(['import', 'CPU time', 'beside', 'CPU time', 'ratio'], rows);
}
