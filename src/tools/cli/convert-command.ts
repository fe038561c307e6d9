import { readPage } from '../../markup/files/read-page.js';
import { convert } from '../convert/index.js';
import { PLACE } from '../convert/nodes.js';
import { isFolder } from '../source/folders.js';
import { type ExitCode, type Flags, wrongUsage } from './command.js';
import { planFiles, save } from './files.js';
import { printText, say } from './output.js';

async function convertFile(path: string, keepWhitespace: boolean): Promise<string> {
  const name = path === '-' ? '<stdin>' : path;
  const file = await readPage('tagwright', name, path === '-' ? process.stdin : undefined);
  try {
    const { code, reports } = convert(file.markup, keepWhitespace, file);
    for (const { line, column, reason } of reports) say(`${name}:${line}:${column}: ${reason}`);
    return code;
  } catch (cause) {
    const reason = (cause as Error).message.replace(`${PLACE}: `, '');
    throw new Error(`tagwright cannot convert ${name}: ${reason}`, { cause });
  }
}

async function convertAll(
  inputs: readonly string[],
  outDir: string,
  force: boolean,
  keepWhitespace: boolean,
): Promise<0 | 1> {
  let unreadFolders = 0;
  const plan = planFiles(inputs, outDir, ({ message }) => {
    unreadFolders++;
    say(message);
  });
  const written = new Map<string, string>();
  for (const [source, target] of plan) {
    try {
      if (written.has(target))
        throw new Error(
          `tagwright cannot convert ${source}: ${written.get(target)} has become ${target} already`,
        );
      await save(target, await convertFile(source, keepWhitespace), force);
      written.set(target, source);
    } catch (error) {
      say((error as Error).message);
    }
  }
  const failed = plan.length - written.size + unreadFolders;
  say(
    plan.length === 0
      ? `tagwright found no HTML file in ${inputs.join(', ')}.`
      : `Converted ${written.size} of ${plan.length} files${failed > 0 ? `; ${failed} failed` : ''}.`,
  );
  return failed > 0 || plan.length === 0 ? 1 : 0;
}

export async function run(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const { 'out-dir': outDir, force = false, 'keep-whitespace': keepWhitespace = false } = flags;
  if (outDir === '' || (outDir && (inputs.length === 0 || inputs.includes('-'))))
    return wrongUsage('--out-dir needs a folder, and files or a folder to convert');
  if (!outDir && (inputs.length > 1 || inputs.some(isFolder)))
    return wrongUsage('several files or a folder need --out-dir');
  try {
    if (outDir) return await convertAll(inputs, outDir, force, keepWhitespace);
    printText(await convertFile(inputs[0] ?? '-', keepWhitespace));
    return 0;
  } catch (error) {
    say((error as Error).message);
    return 1;
  }
}
