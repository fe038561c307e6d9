// Raises the spec packages, regenerates, and prints a summary in Markdown. All else goes to standard error. An update that
// stops prints why, and puts the earlier packages back.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, SPEC_PACKAGES } from '../packages.js';

const [MANIFEST, LOCK] = [join(ROOT, 'package.json'), join(ROOT, 'package-lock.json')];

function npmInstall(...args: string[]): void {
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...args], {
    cwd: ROOT,
    shell: process.platform === 'win32',
    stdio: ['ignore', 2, 2],
  });
}

/** Installs `packages`, and regenerates. Returns whether the update was applied. */
async function update(packages: readonly string[], acceptsOutput: boolean): Promise<boolean> {
  const [manifest, lock] = [readFileSync(MANIFEST), readFileSync(LOCK)];
  let isApplied = false;
  try {
    npmInstall('--save-dev', '--save-exact', ...packages);
    // Imported only now, since a module keeps the version of a package that it first saw.
    const { regenerate } = await import('./regenerate.js');
    const result = regenerate(acceptsOutput);
    isApplied = result.isApplied;
    process.stdout.write(result.summary);
  } finally {
    const hasNewPackages = !manifest.equals(readFileSync(MANIFEST));
    // Some versions of npm rewrite the lock file even when they install nothing new, which would pass for an update.
    if (!isApplied || !hasNewPackages) writeFileSync(LOCK, lock);
    if (!isApplied && hasNewPackages) {
      writeFileSync(MANIFEST, manifest);
      npmInstall('--no-save');
    }
  }
  return isApplied;
}

try {
  const flags = Object.keys(SPEC_PACKAGES).map((flag) => [flag, { type: 'string', default: 'latest' }]);
  const values: Record<string, unknown> = parseArgs({
    options: { ...Object.fromEntries(flags), 'accept-output': { type: 'boolean' } },
  }).values;
  const packages = Object.entries(SPEC_PACKAGES).map(([flag, name]) => `${name}@${values[flag]}`);
  if (!(await update(packages, values['accept-output'] === true))) process.exitCode = 1;
} catch (error) {
  const reason = error instanceof Error ? error.message : error;
  process.stdout.write(`# Specification update: failed\n\n\`\`\`text\n${reason}\n\`\`\`\n`);
  process.exitCode = 1;
}
