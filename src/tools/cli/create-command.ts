// `tagwright create`.

import { resolve } from 'node:path';
import { createProject, TEMPLATES } from '../create/create.js';
import { type ExitCode, type Flags, wrongUsage } from './command.js';
import { print, say, styled } from './output.js';

function forShell(path: string): string {
  const plain = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./-]+$/.test(plain)) return plain;
  return process.platform === 'win32' ? `"${plain}"` : `'${plain.replaceAll("'", "'\\''")}'`;
}

export async function run(inputs: readonly string[], { template = 'app' }: Flags): Promise<ExitCode> {
  const [folder] = inputs;
  if (!folder || inputs.length > 1)
    return wrongUsage('create takes one folder, as in "tagwright create my-app"');
  if (!TEMPLATES.includes(template))
    return wrongUsage(`--template takes ${TEMPLATES.join(' or ')}, not "${template}"`);
  let vendored: string[];
  try {
    vendored = createProject(folder, template);
  } catch (error) {
    say(`tagwright cannot create a project in ${folder}: ${(error as Error).message}`);
    return 1;
  }
  const commands = [
    ...(resolve(folder) === resolve() ? [] : [`cd ${forShell(folder)}`]),
    'npm install',
    'npm run dev',
  ];
  print(
    `Created the ${template} in ${resolve(folder)}.`,
    ...vendored.map((path) => `It installs tagwright from ${path}, so commit that file too.`),
    '',
    'Next, run:',
    '',
    ...commands.map((command) => ['  ', styled('bold', command)]),
  );
  return 0;
}
