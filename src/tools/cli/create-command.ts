// `tagwright create`.

import { existsSync, rmdirSync, unlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { attempt } from '../../runtime/core/values/errors.js';
import { type NewProject, planProject, TEMPLATES } from '../create/create.js';
import { runningPackageManager } from '../create/package-manager.js';
import { foldersFrom } from '../source/packages.js';
import { type ExitCode, type Flags, wrongUsage } from './command.js';
import { print, say, styled } from './output.js';
import { uninterrupted } from './signals.js';
import { writeFile } from './write-file.js';

function forShell(path: string): string {
  const plain = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./-]+$/.test(plain)) return plain;
  return process.platform === 'win32' ? `"${plain}"` : `'${plain.replaceAll("'", "'\\''")}'`;
}

/** A failure takes back all that was made, and nothing else, so that the command can be run again. */
async function writeProject(folder: string, { files }: NewProject): Promise<void> {
  const undoings: (() => void)[] = [];
  try {
    for (const [name, content] of files) {
      const path = join(folder, name);
      for (const above of [...foldersFrom(resolve(dirname(path)))].reverse())
        if (!existsSync(above)) undoings.push(() => rmdirSync(above));
      await writeFile(path, content, 'nothing');
      undoings.push(() => unlinkSync(path));
    }
  } catch (error) {
    for (const undo of undoings.reverse()) attempt(undo);
    throw error;
  }
}

export async function run(inputs: readonly string[], { template = 'app' }: Flags): Promise<ExitCode> {
  const [folder] = inputs;
  if (!folder || inputs.length > 1)
    return wrongUsage('create takes one folder, as in "tagwright create my-app"');
  if (!TEMPLATES.includes(template))
    return wrongUsage(`--template takes ${TEMPLATES.join(' or ')}, not "${template}"`);
  const manager = runningPackageManager();
  let project: NewProject;
  try {
    project = planProject(folder, template, manager);
    await uninterrupted(() => writeProject(folder, project));
  } catch (error) {
    say(
      `tagwright cannot create a project in ${folder}: ${(error as Error).message.replace(/^tagwright /, 'it ')}`,
    );
    return 1;
  }
  const commands = [
    ...(resolve(folder) === resolve() ? [] : [`cd ${forShell(folder)}`]),
    `${manager} install`,
    `${manager} run dev`,
  ];
  print(
    `Created the ${template} in ${resolve(folder)}.`,
    ...project.vendored.map((path) => `It installs tagwright from ${path}, so commit that file too.`),
    '',
    'Next, run:',
    '',
    ...commands.map((command) => ['  ', styled('bold', command)]),
  );
  return 0;
}
