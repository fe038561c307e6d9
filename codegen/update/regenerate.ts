import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, GENERATED, generateFiles, KEPT, readKept, writeFiles } from '../generate.js';
import { loadSources } from '../read/sources.js';
import { updateSpec } from './update.js';
import { code } from './widen.js';

/** Moves `generated/` to the installed packages. It writes nothing until it has everything, and nothing if the update stops. */
export function regenerate(acceptsOutput: boolean): { summary: string; isApplied: boolean } {
  const read = (path: string): string =>
    existsSync(join(GENERATED, path)) ? readFileSync(join(GENERATED, path), 'utf8') : '';
  const previous = JSON.parse(read('snapshot.json'));
  const { spec, kept, summary, isStopped } = updateSpec(previous, readKept(), loadSources(), acceptsOutput);
  if (isStopped) return { summary, isApplied: false };
  const [files, keptText] = [generateFiles(spec), format('kept.json', JSON.stringify(kept))];
  const changed = [...files.keys()].filter(
    (path) => path !== 'snapshot.json' && files.get(path) !== read(path),
  );
  writeFiles(GENERATED, files);
  writeFileSync(KEPT, keptText);
  const note = `\nThe types, tables or hover text change in ${code(changed)}.\n`;
  return { summary: changed.length > 0 ? summary + note : summary, isApplied: true };
}
