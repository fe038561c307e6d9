import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { vi } from 'vitest';

export const viteIn = (cwd) => join(cwd, 'node_modules/vite/bin/vite.js');

/** Runs Vite's dev server as its command does. `terminal` is what it has printed since the last `clear()`. */
export async function startVite(cwd, ...args) {
  const child = spawn(process.execPath, [viteIn(cwd), '--host', '127.0.0.1', ...args], { cwd });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  const server = {
    address: '',
    get terminal() {
      return stripVTControlCharacters(printed);
    },
    clear: () => (printed = ''),
    prints: (expected) =>
      vi.waitFor(
        () => {
          const { terminal } = server;
          if (typeof expected === 'string' ? !terminal.includes(expected) : !expected.test(terminal))
            throw new Error(`Vite did not print ${expected}, but:\n${terminal}`);
        },
        { timeout: 30_000, interval: 20 },
      ),
    stop: () => child.exitCode === null && child.kill() && once(child, 'exit'),
  };
  await server.prints(/http:\/\/127\.0\.0\.1:\d+\//);
  server.address = /http:\/\/127\.0\.0\.1:\d+/.exec(server.terminal)[0];
  return server;
}
