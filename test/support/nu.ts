import { createRequire } from 'node:module';
import { run } from './project.js';

export const NU_JAR = createRequire(import.meta.url).resolve('vnu-jar/build/dist/vnu.jar');

/** Every message of the W3C's Nu checker about the files and folders in `args`, from one run of Java. */
export function askNu(args, input) {
  const { stdout, output } = run(
    'java',
    ['-Xss8m', '-jar', NU_JAR, '--format', 'json', '--stdout', ...args],
    { input },
  );
  if (!stdout.startsWith('{')) throw new Error(`The Nu checker failed:\n${output}`);
  return JSON.parse(stdout).messages;
}
