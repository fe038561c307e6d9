import type { Element } from 'domhandler';
import { idReferenceAttributes } from '../../generated/tables.js';

/** Hands out ids that no other element has. */
export class UniqueIds {
  readonly #lastSuffix = new Map<string, number>();
  #taken: Set<string> | undefined;

  /** `existing` is asked only once an id is needed, since it has to search the whole tree. */
  constructor(private readonly existing: () => Iterable<string>) {}

  /** `id` itself the first time, then `id-2`, `id-3` and so on. */
  claim(id: string): string {
    this.#taken ??= new Set(this.existing());
    let [unique, suffix] = [id, this.#lastSuffix.get(id) ?? 1];
    while (this.#taken.has(unique)) unique = `${id}-${++suffix}`;
    this.#taken.add(unique);
    this.#lastSuffix.set(id, suffix);
    return unique;
  }
}

function follow(name: string, value: string, renamed: ReadonlyMap<string, string>): string {
  const rename = (id: string): string => renamed.get(id) ?? id;
  if (idReferenceAttributes.includes(name)) return value.replace(/\S+/g, rename);
  // Links within the page, the targets of scripts such as Bootstrap's and htmx's, and SVG's paints.
  if (value[0] === '#' && /href$|target$/.test(name)) return `#${rename(value.slice(1))}`;
  return /^(fill|stroke|clip-path|mask|filter|marker.*)$/.test(name)
    ? value.replace(/(?<=^url\(#)[^)]+/, rename)
    : value;
}

/** Makes the ids among `elements` unique, and their references follow. `sampleIds` are the ids that they were copied with. */
export function renameIds(
  elements: readonly Element[],
  sampleIds: ReadonlyMap<Element, string> | undefined,
  ids: UniqueIds,
): void {
  const renamed = new Map<string, string>();
  for (const element of elements) {
    const { id } = element.attribs;
    if (!id) continue;
    element.attribs.id = ids.claim(id);
    for (const old of [id, sampleIds?.get(element) ?? id])
      if (!renamed.has(old)) renamed.set(old, element.attribs.id);
  }
  if (renamed.size === 0) return;
  for (const { attribs } of elements)
    for (const name in attribs) attribs[name] = follow(name, attribs[name] as string, renamed);
}
