import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect } from 'vitest';
import { planMigration } from '../../../src/tools/migrate/migrate.js';
import { useScratchFile } from '../../support/files.js';

export const configFor = (source) =>
  `{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "${source}" } }`;
export const [HONO, KITA, OURS] = ['hono/jsx', '@kitajs/html', 'tagwright'].map(configFor);
let count = 0;

/** Gives each file as it will be, and the notes. A second run must change nothing. */
function migrateIn(folder, files, named = Object.keys(files).filter((name) => /\.[jt]sx?$/.test(name))) {
  const root = join(folder, String(count++));
  const writeAll = (texts) => {
    for (const [name, text] of Object.entries(texts)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
  };
  const errors = [];
  const plan = (onError) =>
    planMigration(
      named.map((name) => join(root, name)),
      onError,
    ).files;
  writeAll(files);
  const planned = plan(({ message }) => errors.push(message));
  const nameOf = (path) => relative(root, resolve(path)).replaceAll('\\', '/');
  const after = {
    ...files,
    ...Object.fromEntries(planned.map(({ path, edits }) => [nameOf(path), edits.edited()])),
  };
  writeAll(after);
  expect(plan(() => {}).flatMap(({ edits }) => edits.changes())).toEqual([]);
  const notes = planned.flatMap(({ path, edits, notes }) =>
    notes.map(
      ({ offset, message }) => `${nameOf(path)}:${edits.text.slice(0, offset).split('\n').length} ${message}`,
    ),
  );
  return { after, notes, errors };
}

const HEAD = "import { html, raw } from 'hono/html';\n";

/** `migrate` moves a project of several files, and `inView` one expression. */
export function useMigration() {
  const { folder } = useScratchFile();
  const migrate = (files, named) => migrateIn(folder, files, named);
  function inView(config, code, head = config === HONO ? HEAD : '') {
    const { after, notes, errors } = migrate({
      'tsconfig.json': config,
      'a.tsx': `${head}export const view = (c, x) => ${code};\n`,
    });
    expect(errors).toEqual([]);
    return { code: /=> (.*?);\n/s.exec(after['a.tsx'])[1], notes };
  }

  return { migrate, inView };
}
