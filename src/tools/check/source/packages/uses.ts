// Which uses of components were followed, for the summary.

import { isIntrinsicName } from '../../../source/scopes.js';
import type { Syntax } from '../../../source/syntax.js';
import type { PackageExport, Value } from '../follow/values.js';
import { WRITTEN_ELSEWHERE } from './components.js';
import { packageOf } from './lookup.js';

export interface ComponentUse {
  /** It is known what the component writes outermost. */
  readonly isFollowed: boolean;
  /** The package that hides it, and the key of `components` that would describe it. */
  readonly hiddenBy?: { readonly name: string; readonly key: string } | undefined;
}

const MAX_PARTS = 200;

export function isComponentUse(node: Syntax): boolean {
  if (node.type !== 'JSXElement') return false;
  const { name } = node.openingElement;
  return (
    name.type === 'JSXMemberExpression' || (name.type === 'JSXIdentifier' && !isIntrinsicName(name.name))
  );
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === 'list') return value.items;
  if (value.kind === 'choice') return value.options;
  if (value.kind === 'unknown') return value.oneOf ?? [];
  if (value.kind === 'repeated') return [value.item];
  return value.kind === 'fragment' ? [value.content] : [];
}

/** A use counts as followed if it gives an element, or nothing that is unknown. */
export function useGiving(written: Value): ComponentUse {
  const parts = [written];
  let [isFollowed, hider]: [boolean, PackageExport?] = [true];
  for (const part of parts) {
    if (part.kind === 'element') return { isFollowed: true };
    if (part.kind === 'unknown' && !part.oneOf && part !== WRITTEN_ELSEWHERE) {
      isFollowed = false;
      hider ??= part.hiddenBy;
    }
    if (parts.length < MAX_PARTS) parts.push(...partsOf(part).slice(0, MAX_PARTS));
  }
  return {
    isFollowed,
    hiddenBy: hider && { name: packageOf(hider.specifier), key: `${hider.specifier}#${hider.name}` },
  };
}
