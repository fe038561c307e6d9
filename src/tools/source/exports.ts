// What a module exports under each name.

import type { Import } from './references.js';
import { remember } from './remember.js';
import { type Binding, type Scopes, targetsOf } from './scopes.js';
import type { Source } from './source.js';
import { nameOf, type Syntax } from './syntax.js';

export type Export = { readonly binding: Binding } | { readonly expression: Syntax } | Import;

export interface Exports {
  readonly byName: ReadonlyMap<string, Export>;
  readonly bindings: ReadonlySet<Binding>;
  /** The specifiers of `export * from`. */
  readonly passedOn: readonly string[];
}

const known = new WeakMap<Scopes, Exports>();

function listExports({ program, scopes }: Source): Exports {
  const byName = new Map<string, Export>();
  const passedOn: string[] = [];
  const addLocal = (exported: Syntax, local: Syntax = exported): void => {
    const binding = scopes.topLevel.get(nameOf(local) as string);
    if (binding) byName.set(nameOf(exported) as string, { binding });
  };
  for (const statement of program.body) {
    if (statement.type === 'ExportDefaultDeclaration')
      byName.set('default', { expression: statement.declaration });
    else if (statement.type === 'ExportAllDeclaration') {
      const specifier = statement.source.value;
      if (statement.exported)
        byName.set(nameOf(statement.exported) as string, { specifier, name: undefined });
      else if (statement.exportKind !== 'type') passedOn.push(specifier);
    } else if (statement.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = statement;
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const target of declared.flatMap((one) => targetsOf(one?.id))) addLocal(target);
      for (const { local, exported } of specifiers) {
        if (source) byName.set(nameOf(exported) as string, { specifier: source.value, name: nameOf(local) });
        else addLocal(exported, local);
      }
    }
  }
  const bindings = new Set(
    [...byName.values()].flatMap((found) => ('binding' in found ? [found.binding] : [])),
  );
  return { byName, bindings, passedOn };
}

export const exportsOf = (source: Source): Exports =>
  remember(known, source.scopes, () => listExports(source));
