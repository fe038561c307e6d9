// Times what an editor asks after each edit: the attributes that an `input` can take, and the file's errors.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { median, printTable } from '../measure.js';
import { type Editor, languageServer, languageService } from './editors.js';
import { type Library, writeProject } from './project.js';

const ROUNDS = 3;
/** The first edits are left out of the median, since the compiler's own code is still being optimised. */
const WARM_UP_EDITS = 5;
const EDITS = 10;

const EDITORS = [
  ['5.9', languageService],
  ['7', languageServer],
] as const;
const LIBRARIES = ['tagwright', 'react', 'hono'] as const;

const HEADS: Record<Library, string> = {
  tagwright: `import 'tagwright/strict'; import 'tagwright/htmx';
import type { ComponentProps } from 'tagwright';`,
  react: "\nimport type { ComponentProps } from 'react';",
  hono: `import type { JSX } from 'hono/jsx';
type ComponentProps<Name extends 'input' | 'img'> = JSX.IntrinsicElements[Name];`,
};

/** The file after an edit. The cursor stands before the `/>` of its last line. */
const fileOf = (library: Library, name: string): string => `${HEADS[library]}
function Field({ label, ...rest }: ComponentProps<'input'> & { label: string }) {
  return <label>{label}<input {...rest} /></label>;
}
const Picture = (props: ComponentProps<'img'>) => <img loading="lazy" {...props} />;
export const form = <form>
  <Field label="Mail" type="email" name="mail" required />
  <Picture src="/a.png" alt="A cat" />
  <input type="text" name=${name} /></form>;`;

const EXPECTED_COMPLETIONS = ['placeholder', 'required', 'disabled', 'title'];

/** The time of one edit, in milliseconds. It throws unless the editor gave the right answers. */
async function timeEdit(editor: Editor, library: Library, edit: number): Promise<number> {
  const text = fileOf(library, `"field${edit}"`);
  const { milliseconds, completions, errors } = await editor.edit(text, text.lastIndexOf('/>'));
  assert.deepEqual(errors, [], `The file has errors with ${library}'s types.`);
  for (const name of [...EXPECTED_COMPLETIONS, ...(library === 'tagwright' ? ['hx-get'] : [])]) {
    assert(completions.includes(name), `The completions lack ${name} with ${library}'s types.`);
  }
  return milliseconds;
}

/** Starts an editor, opens the file and edits it. */
async function session(start: (file: string) => Promise<Editor>, library: Library) {
  const folder = writeProject(library, 'editor', [fileOf(library, '""')]);
  const editor = await start(join(folder, 'views0.tsx'));
  try {
    const times: number[] = [];
    for (let edit = 0; edit <= WARM_UP_EDITS + EDITS; edit++)
      times.push(await timeEdit(editor, library, edit));
    // An editor that missed the edits, or did not check the file, would pass all of the above.
    const { errors } = await editor.edit(fileOf(library, '{Symbol()}'), 0);
    assert.notDeepEqual(errors, [], `A wrong attribute was not reported with ${library}'s types.`);
    return { library, cold: times.slice(0, 1), warm: times.slice(-EDITS) };
  } finally {
    editor.close();
  }
}

export async function measureEditor(): Promise<void> {
  const rows: string[][] = [];
  for (const [version, start] of EDITORS) {
    const sessions: Awaited<ReturnType<typeof session>>[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const library of LIBRARIES) sessions.push(await session(start, library));
    }
    for (const [state, title] of [
      ['warm', 'after an edit'],
      ['cold', 'cold'],
    ] as const) {
      const times = LIBRARIES.map((library) =>
        median(sessions.filter((one) => one.library === library).flatMap((one) => one[state])),
      );
      const [ours = 0, react = 0] = times;
      rows.push([
        `${version}, ${title}`,
        ...times.map((time) => `${time.toFixed(0)} ms`),
        (ours / react).toFixed(2),
      ]);
    }
  }
  printTable(['TypeScript', 'tagwright', 'React', 'Hono', 'ratio to React'], rows);
}
