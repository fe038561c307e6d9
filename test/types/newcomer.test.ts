// The first mistakes of someone who comes from React or Hono, and the whole error for each. It speaks of that mistake alone.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { useScratchFile } from '../support/files.js';
import { ROOT, TYPESCRIPT, tsc } from '../support/project.js';

const HEAD = `import type { ComponentProps } from 'tagwright'; import 'tagwright/htmx';
  declare const text: string, count: number, on: boolean, date: Date, maybe: string | undefined;
  declare const Labelled: (props: ComponentProps<'input'> & { label: string }) => string, Field: (props: ComponentProps<'input'>) => string, Button: (props: ComponentProps<'button'>) => string`;

const unknown = (name) => `Property '${name}' does not exist`;
const missing = (name) => `Property '${name}' is missing`;
const meant = (name) => `Did you mean '${name}'?`;
const CODE = 'write js`…`';

/** The code, the attribute that the error names or underlines, and a part of its message. */
const MISTAKES = [
  ['<div className="a" />', 'className', unknown('className')],
  ['<input className="a" />', 'className', unknown('className')],
  ['<img src="/a.png" alt="" className="a" />', 'className', unknown('className')],
  ['<Field className="a" />', 'className', unknown('className')],
  ['<Labelled name="a" />', 'label', missing('label')],
  ['<label htmlFor="a" />', 'htmlFor', unknown('htmlFor')],
  ['<select value="a" />', 'value', unknown('value')],
  ['<textarea value="a" />', 'value', unknown('value')],
  ['<input defaultValue="a" />', 'defaultValue', unknown('defaultValue')],
  ['<input type="checkbox" defaultChecked />', 'defaultChecked', unknown('defaultChecked')],
  [
    '<div dangerouslySetInnerHTML={{ __html: text }} />',
    'dangerouslySetInnerHTML',
    unknown('dangerouslySetInnerHTML'),
  ],
  ['<div ref={null} />', 'ref', unknown('ref')],
  ['<input type="text" min={1} />', 'min', `${unknown('min')} on type 'TextInputAttributes'`],
  ['<button onClick={() => 1} />', 'onClick', meant('onclick')],
  ['<Button onClick={() => 1} />', 'onClick', meant('onclick')],
  ['<div tabIndex={0} />', 'tabIndex', meant('tabindex')],
  ['<td colSpan={2} />', 'colSpan', meant('colspan')],
  ['<input type="text" readOnly />', 'readOnly', meant('readonly')],
  ['<meta charSet="utf-8" />', 'charSet', meant('charset')],
  ['<link rel="icon" href="a" crossOrigin="anonymous" />', 'crossOrigin', meant('crossorigin')],
  ['<path strokeWidth={2} />', 'strokeWidth', 'stroke-width'],
  ['<img src="/a.png" />', 'alt', missing('alt')],
  ['<img alt="" />', 'src', missing('src')],
  ['<link href="a" />', 'rel', missing('rel')],
  ['<meta content="a" />', 'name', missing('name')],
  ['<img src="a" alt={maybe} />', 'alt', "Type 'undefined' is not assignable"],
  ['<time datetime={date} />', 'datetime', 'date.toISOString()'],
  ['<input type="date" value={date} />', 'value', 'date.toISOString()'],
  ['<p>{date}</p>', '{date}', 'date.toLocaleDateString()'],
  ['<p>On {date}</p>', '{date}', 'date.toLocaleDateString()'],
  ["<div aria-live={on && 'polite'} />", 'aria-live', "Type 'false' is not assignable"],
  ["<input aria-describedby={on && 'hint'} />", 'aria-describedby', "Type 'false' is not assignable"],
  ["<div title={on && 'a'} />", 'title', "Type 'false' is not assignable"],
  ['<button disabled={count} />', 'disabled', 'boolean'],
  ['<button type={text} />', 'type', '"submit"'],
  ['<input type="chekbox" />', 'type', meant('"checkbox"')],
  ['<div style={{ marginTop: 8 }} />', 'marginTop', 'write a unit'],
  ['<button onclick="f()" />', 'onclick', CODE],
  ['<button hx-on:click="f()" />', 'hx-on:click', CODE],
  ['<div hx-vals={{ a: 1 }} />', 'hx-vals', 'write json(…)'],
  ['<div hx-swap="outerHtml" />', 'hx-swap', meant('"outerHTML"')],
];

const PRIVATE =
  /~\w|\b(Props|Guarded|Standard|OwnPart|Without|MaybeText|Eventually|Also|Modified|Sealed|\w+Extras)\b/;
const ADVICE = /className|htmlFor|unsafeHtml|js`|toISOString|toLocaleDateString|write a unit/g;

describe.each(['', "import 'tagwright/strict';"])(`under TypeScript ${TYPESCRIPT}, with %j`, (strict) => {
  const { folder } = useScratchFile();
  const lines = [...(strict + HEAD).split('\n'), ...MISTAKES.map(([code]) => code)];
  let found = [];
  beforeAll(() => {
    const compilerOptions = { module: 'preserve', typeRoots: [join(ROOT, 'node_modules/@types')] };
    const config = { extends: join(ROOT, 'tsconfig.json'), compilerOptions, include: ['cases.tsx'] };
    writeFileSync(join(folder, 'cases.tsx'), lines.join(';\n'));
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const { output } = tsc(TYPESCRIPT, ['-p', '.'], { cwd: folder });
    found = output
      .trim()
      .split(/\n(?! )/)
      .map((error) => {
        const [, line, column, message] = /^cases\.tsx\((\d+),(\d+)\): error TS\d+: (.*)/s.exec(error);
        return { code: lines[line - 1], at: lines[line - 1].slice(column - 1), message };
      });
  });

  it('each is one error', () =>
    expect(found.map(({ code }) => code)).toEqual(MISTAKES.map(([code]) => code)));

  it.each(MISTAKES)('%s', (code, attribute, reason) => {
    const { at, message } = found.find((error) => error.code === code);
    expect(message).toContain(reason);
    expect(
      at.startsWith(attribute) || message.includes(`'${attribute}'`) || message.includes(`"${attribute}"`),
    ).toBe(true);
    expect(message.length).toBeLessThan(500);
    expect(message).not.toMatch(PRIVATE);
    const allowed = code + reason + (reason.includes('json') ? CODE : '');
    expect((message.match(ADVICE) ?? []).filter((advice) => !allowed.includes(advice))).toEqual([]);
  });
});
