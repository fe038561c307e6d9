// Installs the hook in the way that this Node prefers.

import nodeModule from 'node:module';
import { loadSync } from './hooks.js';

/** The cast is needed because our types are those of Node 20, which has no `registerHooks`. */
const { registerHooks } = nodeModule as { registerHooks?: (hooks: { load: typeof loadSync }) => void };

/**
 * The first release of each major version of Node whose `registerHooks` is usable. Before it, loading CommonJS fails if
 * another loader uses `register`, as tsx does on those releases.
 */
const FIRST_SOUND: Record<string, string> = { 22: '22.22.3', 24: '24.11.1', 25: '25.1.0' };

function hasSoundHooks(version: string): boolean {
  const first = FIRST_SOUND[Number.parseInt(version, 10)] ?? '26.0.0';
  return version.localeCompare(first, 'en', { numeric: true }) >= 0;
}

// Bun and Deno load modules in their own ways, and run the views uncompiled.
if (!process.versions.bun && !process.versions.deno) {
  if (registerHooks && hasSoundHooks(process.versions.node)) registerHooks({ load: loadSync });
  // The build puts this code in `dist/src/register.js`.
  else nodeModule.register('../chunks/hooks.js', import.meta.url);
}
