import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Project } from 'ts-morph';
import { emit } from './emit/index.js';
import { emitPatchScript } from './emit/patch-script.js';
import type { Spec } from './model.js';
import { applyOverrides } from './overrides/index.js';
import { ROOT } from './packages.js';
import type { Sources } from './read/sources.js';
import { readSpec } from './read/spec.js';
import { settleAttributes, settleContent } from './settle.js';
import { type Earlier, type Held, keepExperimental, widen } from './update/widen.js';

export const GENERATED: string = join(ROOT, 'generated');
export const KEPT: string = join(ROOT, 'codegen/kept.json');

/** What earlier releases accepted and the spec packages no longer do. `npm run spec:update` writes it. */
export interface Kept extends Earlier {
  held: Held;
}

export const readKept = (): Kept => JSON.parse(readFileSync(KEPT, 'utf8'));

/** The model to emit, what was held back to accept all of `earlier`, and the overrides that changed nothing. */
export function buildSpec(
  sources: Sources,
  earlier: Earlier = { groups: {}, categories: {}, marks: {}, elements: {} },
): { spec: Spec; held: Held; idleOverrides: string[] } {
  const spec = readSpec(sources);
  const idleOverrides = applyOverrides(spec);
  const experimental = keepExperimental(spec, earlier);
  settleAttributes(spec);
  const held = { ...widen(spec, earlier), experimental };
  settleContent(spec);
  return { spec, held, idleOverrides };
}

/** The names that an entry point exports by hand, read from its text. */
function namedExports(entry: string): string[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const file = project.createSourceFile(entry, readFileSync(join(ROOT, 'src', entry), 'utf8'));
  return file
    .getExportDeclarations()
    .flatMap((declaration) =>
      declaration.getNamedExports().map((named) => (named.getAliasNode() ?? named.getNameNode()).getText()),
    );
}

export function format(path: string, text: string): string {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const args = [biome, 'check', '--write', '--linter-enabled=false', `--stdin-file-path=generated/${path}`];
  return execFileSync(process.execPath, args, {
    cwd: ROOT,
    input: text,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
}

/** The formatted files of `generated/`, by relative path. */
export function generateFiles(spec: Spec): Map<string, string> {
  const files = emit(spec, {
    html: namedExports('index.ts'),
    svg: namedExports('svg.ts'),
    mathml: namedExports('mathml.ts'),
    xhtml: namedExports('xhtml.ts'),
  });
  const patchScript = readFileSync(join(ROOT, 'src/runtime/features/patch-script.browser.js'), 'utf8');
  files.set('patch-script.ts', emitPatchScript(patchScript));
  return new Map([...files].map(([path, text]) => [path, format(path, text)]));
}

/** Replaces the folder, so that no file outlives its emitter. */
export function writeFiles(folder: string, files: ReadonlyMap<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
