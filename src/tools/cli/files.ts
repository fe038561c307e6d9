import { dirname, join, relative, resolve, sep } from 'node:path';
import { findFiles, isFolder } from '../source/folders.js';
import { writeFile } from './write-file.js';

export const PAGE = /\.(x?html?|xht)$/i;

export const findPages = (paths: readonly string[], onError: (error: Error) => void): string[] =>
  findFiles(paths, (path) => PAGE.test(path), onError);

/** Each page with the module that it becomes. The layout below the folder that the inputs have in common is kept. */
export function planFiles(
  inputs: readonly string[],
  outDir: string,
  onError: (error: Error) => void,
): [source: string, target: string][] {
  const bases = inputs.map((input) => resolve(isFolder(input) ? input : dirname(input)));
  let common = bases[0] as string;
  while (dirname(common) !== common && bases.some((base) => !`${base}${sep}`.startsWith(common + sep)))
    common = dirname(common);
  return findPages(inputs, onError).map((source) => [
    source,
    join(outDir, `${relative(common, resolve(source)).replace(PAGE, '')}.ts`),
  ]);
}

/** Writes a module, and makes its folder. Without `force`, a file that exists is an error. */
export async function save(target: string, code: string, force: boolean): Promise<void> {
  try {
    await writeFile(target, code, force ? 'anything' : 'nothing');
  } catch (error) {
    const { message, cause } = error as Error & { cause: NodeJS.ErrnoException };
    throw cause.code === 'EEXIST' ? new Error(`${message}. Use --force to overwrite it`, { cause }) : error;
  }
}
