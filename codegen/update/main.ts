// Raises the spec packages, regenerates, and prints a summary in Markdown. All else goes to standard error.

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, GENERATED, generateFiles, KEPT, ROOT, readKept, writeFiles } from '../generate.js';
import { loadSources, MARKUPLINT, WEB_FEATURES, WEBREF, WEBREF_CSS } from '../read/sources.js';
import { updateSpec } from './update.js';

/** Some versions of npm rewrite the lock file even when they install nothing new, which would pass for an update. */
function install(packages: readonly string[]): void {
  const [manifest, lock] = [join(ROOT, 'package.json'), join(ROOT, 'package-lock.json')];
  const [manifestBefore, lockBefore] = [readFileSync(manifest), readFileSync(lock)];
  execFileSync('npm', ['install', '--save-dev', '--save-exact', '--ignore-scripts', ...packages], {
    cwd: ROOT,
    shell: process.platform === 'win32',
    stdio: ['ignore', 2, 2],
  });
  if (manifestBefore.equals(readFileSync(manifest))) writeFileSync(lock, lockBefore);
}

try {
  const version = { type: 'string', default: 'latest' } as const;
  const { values } = parseArgs({
    options: { webref: version, css: version, features: version, markuplint: version },
  });
  install([
    `${WEBREF}@${values.webref}`,
    `${WEBREF_CSS}@${values.css}`,
    `${WEB_FEATURES}@${values.features}`,
    `${MARKUPLINT}@${values.markuplint}`,
  ]);

  const previous = JSON.parse(readFileSync(join(GENERATED, 'snapshot.json'), 'utf8'));
  const { spec, kept, summary } = updateSpec(previous, readKept(), loadSources());
  writeFiles(GENERATED, generateFiles(spec));
  writeFileSync(KEPT, format('kept.json', JSON.stringify(kept)));
  process.stdout.write(summary);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
