// What the modules of one TypeScript project need only once between them.

import { entryOf } from '../source/references.js';
import type { Source } from '../source/source.js';
import { nameOf, walk } from '../source/syntax.js';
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

/** These are declarations. Any other need is an entry to import. */
const DECLARED = new Map<string, (rewrite: Rewrite) => void>([
  ['hyperscript', (rewrite) => declare(rewrite, 'tagwright', 'GlobalAttributes', '_?: string')],
  [
    'ContextRenderer',
    (rewrite) =>
      declare(
        rewrite,
        'hono',
        'ContextRenderer',
        `(page: ${rewrite.imports.use('Child')}): Response | Promise<Response>`,
      ),
  ],
]);

const NEEDS = ['tagwright/htmx', 'tagwright/alpine', ...DECLARED.keys()];

/** The needs that a module meets already. */
export function needsMetIn({ program }: Source): string[] {
  const met: string[] = [];
  walk(program, true, (node) => {
    if (node.type === 'ImportDeclaration') met.push(entryOf(node.source.value) ?? '');
    if (node.type !== 'TSInterfaceDeclaration')
      return /^(Program|TSModule|Export)/.test(node.type) || undefined;
    const hasUnderscore = node.body.body.some((each) => 'key' in each && nameOf(each.key) === '_');
    met.push(node.id.name === 'GlobalAttributes' && hasUnderscore ? 'hyperscript' : node.id.name);
    return undefined;
  });
  return NEEDS.filter((need) => met.includes(need));
}

export function meetNeed(rewrite: Rewrite, need: string): void {
  const add = DECLARED.get(need);
  if (add) add(rewrite);
  else rewrite.imports.useBare(need);
}

export interface Needy {
  readonly path: string;
  readonly needs: ReadonlySet<string>;
  readonly hasLayout: boolean;
}

/** The needs that each module is to meet. One goes to the file that holds the layout, if that has it, or else to the first that has. */
export function homesOfNeeds<Module extends Needy>(
  modules: readonly Module[],
  met: readonly string[],
): Map<Module, string[]> {
  const homes = new Map<Module, string[]>();
  for (const need of NEEDS.filter((each) => !met.includes(each))) {
    const needy = modules.filter(
      ({ needs, path }) => needs.has(need) && (!DECLARED.has(need) || /tsx?$/.test(path)),
    );
    const home = needy.find(({ hasLayout }) => hasLayout) ?? needy[0];
    if (home) homes.set(home, [...(homes.get(home) ?? []), need]);
  }
  return homes;
}
