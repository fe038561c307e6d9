import { existsSync, statSync } from 'node:fs';
import { generate } from '../generate/index.js';
import { findManifest } from '../generate/packages.js';
import { DECLARATION_FILE, readSourceText } from '../source/files.js';
import { counted, type ExitCode, type Flags, wrongUsage } from './command.js';
import { save } from './files.js';
import { say } from './output.js';

/** Also through a link. */
function isSameFile(a: string, b: string): boolean {
  if (!existsSync(b)) return false;
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  return first.dev === second.dev && first.ino === second.ino;
}

/** Git may have checked the file out with CRLF. */
function check(out: string, code: string): 0 | 1 {
  const isCurrent = readSourceText('tagwright', out).replaceAll('\r\n', '\n') === code;
  say(isCurrent ? `${out} is up to date.` : `${out} is out of date. Use --force in place of --check.`);
  return isCurrent ? 0 : 1;
}

async function generateFile(source: string, out: string, flags: Flags): Promise<0 | 1> {
  const manifest = findManifest(source);
  if (isSameFile(manifest.path, out)) throw new Error(`tagwright cannot write ${out}: it is the manifest`);
  const { code, reports, tags, attributes, strings } = generate(manifest);
  for (const report of reports) say(`${source}: ${report}`);
  if (tags === 0) throw new Error(`tagwright found no custom element with a usable tag name in ${source}.`);
  if (flags.check) return check(out, code);
  await save(out, code, flags.force ?? false);
  say(
    `Wrote ${counted(tags, 'tag')} with ${counted(attributes, 'attribute')} to ${out}. ${counted(strings, 'attribute')} had no primitive or literal type, and became ${strings === 1 ? 'a string' : 'strings'}.`,
  );
  return 0;
}

export async function run([source, ...others]: readonly string[], flags: Flags): Promise<ExitCode> {
  const { out } = flags;
  if (!source || others.length > 0) return wrongUsage('generate needs one manifest or package');
  if (!out) return wrongUsage('generate needs --out, with the file to write');
  if (!/\.([cm]?ts|tsx)$/.test(out) || DECLARATION_FILE.test(out))
    return wrongUsage(`--out takes a TypeScript module, such as tags.ts, not "${out}"`);
  if (flags.check && flags.force) return wrongUsage('--check writes nothing, so it takes no --force');
  try {
    return await generateFile(source, out, flags);
  } catch (error) {
    say((error as Error).message);
    return 1;
  }
}
