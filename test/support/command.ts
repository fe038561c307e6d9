import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, run } from './project.js';

const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
export const PROGRAM = ['--import', tsx, join(ROOT, 'src/tools/cli/main.ts')];

/** Runs the command from its source, in `cwd`. */
export const commandIn =
  (cwd) =>
  (args, input = '') => {
    const { status, stdout, output } = run(
      process.execPath,
      [...PROGRAM, ...args.split(' ').filter(Boolean)],
      { cwd, input },
    );
    return { status, stdout, stderr: output.slice(stdout.length).replaceAll('\\', '/') };
  };
