// What the modules of one TypeScript project need only once between them.

import type { Rewrite } from './rewrite.js';

function declare(rewrite: Rewrite, module: string, name: string, member: string): void {
  const { edits, imports } = rewrite;
  const indent = /^[ \t]+(?=[^\s*])/m.exec(edits.text)?.[0] ?? '  ';
  const lines = [
    '',
    `declare module ${imports.quoted(module)} {`,
    `${indent}interface ${name} {`,
    `${indent}${indent}${member};`,
    `${indent}}`,
    '}',
    '',
  ];
  edits.insert(
    edits.text.length,
    (edits.text.endsWith('\n') ? '' : edits.lineEnd) + lines.join(edits.lineEnd),
  );
}

interface Need {
  /** Finds it in a file that has it already. */
  readonly sign: RegExp;
  readonly isForTypeScript?: boolean;
  add(rewrite: Rewrite): void;
}

const entry = (name: string): [string, Need] => [
  name,
  { sign: new RegExp(`import\\s*["'](npm:)?${name}["']`), add: ({ imports }) => imports.useBare(name) },
];

const NEEDS = new Map<string, Need>([
  entry('tagwright/htmx'),
  entry('tagwright/alpine'),
  [
    'hyperscript',
    {
      sign: /interface GlobalAttributes\s*\{[^}]*\b_["']?\?/,
      isForTypeScript: true,
      add: (rewrite) => declare(rewrite, 'tagwright', 'GlobalAttributes', '_?: string'),
    },
  ],
  [
    'ContextRenderer',
    {
      sign: /interface ContextRenderer\b/,
      isForTypeScript: true,
      add: (rewrite) =>
        declare(
          rewrite,
          'hono',
          'ContextRenderer',
          `(page: ${rewrite.imports.use('Child')}): Response | Promise<Response>`,
        ),
    },
  ],
]);

/** Each goes into the file that holds the layout, if that needs it, or else into the first that does. */
export function meetNeeds(rewrites: readonly Rewrite[]): void {
  if (rewrites.every(({ renderers }) => renderers.every(({ isNested }) => isNested)))
    for (const rewrite of rewrites)
      for (const { call } of rewrite.renderers)
        rewrite.note(
          call,
          'renderer adds no doctype, and no renderer around this one was found. Write doctype() in the outermost layout',
        );
  for (const [name, { sign, isForTypeScript, add }] of NEEDS) {
    const needy = rewrites.filter(
      ({ needs, source }) => needs.has(name) && (!isForTypeScript || /ts$|tsx$/.test(source.path)),
    );
    const home = needy.find(({ source }) => source.scopes.intrinsicNames.has('html')) ?? needy[0];
    if (home && !rewrites.some(({ source }) => sign.test(source.text))) add(home);
  }
}
